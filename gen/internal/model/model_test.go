package model_test

import (
	"os/exec"
	"strings"
	"testing"
	"text/template"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/vocab"
)

const binding = `
name: Binding
terms:
  - {code: h, labels: {en: hardback, fr: relié}, equivalents: {Sense: d}}
  - {code: s, name: Spiral, labels: {en: wire}, broader: h}
`

const shelving = `{name: Shelving, rules: [{when: {Binding: [h, s, ""]}, then: {Motion: b}}]}`

// trialOutput is a whole output of the generator.
const trialOutput = `
{{- range .Lists}}{{.Name}} in {{.Languages}}
{{range $term := .Terms}}  {{.Number}} {{.GoName}} {{.Code}}: {{.Label "fr-CA"}}, {{.Label "it"}}
{{- range .Broader}}, under {{.GoName}}{{end}}
{{- range .List.Links}}{{range index .Forward.Terms $term}}, is {{.GoName}} of {{.List.ImportPath}}{{end}}{{end}}
{{end}}{{end}}
{{- range .Tables}}{{.GoName}}
{{range .Conditions}}{{range .Cells}}  {{.Row}} takes{{range .Terms}} {{.Code}}{{end}} {{.NotCoded}}{{end}}{{end}}
{{range .Results}}{{range .Cells}}  {{.Row}} gives{{range .Terms}} {{.GoName}}{{end}}{{end}}{{end}}
{{end}}`

func TestAnOutputNeedsOnlyTheModel(t *testing.T) {
	set, err := vocab.Parse(vocab.File{Data: []byte(binding)}, vocab.File{Data: []byte(shelving)})
	require.NoError(t, err)
	m, err := model.Build(set, model.Options{Builtin: []string{"Motion"}, ImportBuiltin: true})
	require.NoError(t, err)
	var out strings.Builder
	require.NoError(t, template.Must(template.New("").Parse(trialOutput)).Execute(&out, m))
	// Motion has Italian labels, but nothing asks for that language.
	assert.Equal(t, `Motion in [en fr]
  1 MotionMoving a: animé, moving
  2 MotionStill b: fixe, still
Binding in [en fr]
  1 BindingHardback h: relié, hardback, is SenseTactile of github.com/area0-project/area0/generated/codes
  2 BindingSpiral s: wire, wire, under BindingHardback
ShelvingRule
  0 takes h s true
  0 gives MotionStill
`, out.String())

	imported, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-test", ".").Output()
	require.NoError(t, err)
	assert.Contains(t, string(imported), "area0/vocab")
	assert.NotContains(t, string(imported), "jennifer")
}

module example.org/downstream

go 1.26.0

replace github.com/area0-project/area0 => ../..

require (
	github.com/agnivade/levenshtein v1.2.2 // indirect
	github.com/area0-project/area0 v0.0.0 // indirect
	github.com/dave/jennifer v1.7.1 // indirect
	github.com/rivo/uniseg v0.4.7 // indirect
	golang.org/x/text v0.44.0 // indirect
	gopkg.in/yaml.v3 v3.0.1 // indirect
)

tool github.com/area0-project/area0/cmd/area0-gen

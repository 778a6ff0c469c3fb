// Package version names the release that a binary was built from.
package version

import (
	"cmp"
	"runtime/debug"
)

// release is set by make build and make dist.
var release string

// String returns the release, or else the module version that Go recorded.
func String() string {
	recorded := ""
	if build, ok := debug.ReadBuildInfo(); ok {
		recorded = build.Main.Version
	}
	return cmp.Or(release, recorded, "(devel)")
}

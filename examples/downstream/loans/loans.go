// Package loans has the library's loan policies, which name the item types of package items.
package loans

//go:generate go tool area0-gen -import example.org/downstream/items policy.yaml

import (
	"cmp"

	"example.org/downstream/items"
)

// PolicyFor returns the policy of an item type, of one above it or of its replacement.
func PolicyFor(itemType items.ItemType) Policy {
	current := cmp.Or(itemType.ReplacedBy(), itemType)
	for policy := range PolicyValues() {
		for covered := range policy.ItemTypeValues() {
			if current.IsA(covered) {
				return policy
			}
		}
	}
	return 0
}

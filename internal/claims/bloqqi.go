package claims

import (
	"slices"

	"github.com/plcert/plcert/internal/syntax"
)

// AboutBloqqi is what a claim assumes if one of its files is in Bloqqi.
func AboutBloqqi(names []string) []string {
	if !slices.ContainsFunc(names, func(name string) bool { return syntax.IsBloqqi(syntax.File{Name: name}) }) {
		return nil
	}
	return []string{"Bloqqi means what plcert's manual defines: the checker itself works out inheritance, wirings, interception and inline, and that code is trusted"}
}

package behaviour

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
)

// Describe puts a claim in words. names are the inputs' paths as the user would type them.
func Describe(names []string, checked *Checked) *claims.Claim {
	header := checked.Matter.Header
	setting := "in the dialect " + header.Dialect
	if header.TargetDialect != "" && header.TargetDialect != header.Dialect {
		setting = fmt.Sprintf("in the dialects %s and %s", header.Dialect, header.TargetDialect)
	}
	setting += " with a cycle of " + header.Cycle
	var pous []string
	for _, p := range checked.Problems {
		name := p.Subjects[0].POU.Name
		if other := p.Subjects[len(p.Subjects)-1].POU.Name; !strings.EqualFold(name, other) {
			name += " (there " + other + ")"
		}
		pous = append(pous, name)
	}
	subject, runs := strings.Join(pous, ", "), "for all inputs"
	if header.Assume != "" {
		runs = "as long as " + header.Assume + " has held"
	}
	var c *claims.Claim
	switch finding := checked.Finding; {
	case header.Invariant != "" && finding == nil:
		c = claims.Stating(fmt.Sprintf("%s holds at the end of every scan of %s in %s, %s, %s", header.Invariant, subject, strings.Join(names, " with "), runs, setting))
	case header.Invariant != "":
		c = claims.Stating(fmt.Sprintf("%s can fail at the end of scan %d of %s in %s, %s", header.Invariant, finding.Scan, subject, strings.Join(names, " with "), setting))
		if header.Assume != "" {
			c.Statement += ", while " + header.Assume + " has held"
		}
	case finding == nil:
		c = claims.Stating(fmt.Sprintf("%s of %s gives the same outputs, in-outs and globals in %s, in every scan and for all inputs, %s", subject, names[0], names[1], setting))
	default:
		c = claims.Stating(fmt.Sprintf("%s of %s can behave otherwise in %s, in scan %d, %s", subject, names[0], names[1], finding.Scan, setting))
	}
	if c.Dialect = header.Dialect; len(header.Given) > 0 {
		c.Assumptions = append(c.Assumptions, "these count as inputs: "+strings.Join(header.Given, ", "))
	}
	c.Assumptions = append(c.Assumptions, claims.AboutBloqqi(names)...)
	if checked.Finding == nil {
		c.Assumptions = append(c.Assumptions, checked.assumptions()...)
	}
	return c
}

func (c *Checked) assumptions() (list []string) {
	var owned, undefined, members, overwritten, lent, distinct []string
	used := plc.Words{}
	var wraps, faults, typedInputs, whole, timed, configured bool
	for _, p := range c.Problems {
		for _, side := range p.Sides {
			var passed []string
			globals := false
			for _, cell := range side.Model.Cells {
				root := cell.Root
				lasting := root.Lifetime == typed.PerProject && !root.Hidden && !root.Constant
				if (cell.Global || lasting || root.Section == st.Input) && !p.IsInput(cell) {
					owned = append(owned, root.Name)
				} else if root.Section == st.Input && root.Lifetime == typed.PerInstance && len(p.Sides) == 2 && !slices.Equal(cell.Start, cell.End) {
					overwritten = append(overwritten, root.Name)
				}
				if cell.Type.Kind == value.Pointer && (cell.Output || cell.Global) && cell.Written {
					lent = append(lent, cell.Name)
				}
				if root.IsInOut() {
					passed = append(passed, root.Name)
				}
				used.Add(root.Name)
				globals, timed = globals || lasting, timed || cell.Type.Kind == value.Duration
			}
			if passed = claims.Distinct(passed); len(passed) > 1 || globals {
				distinct = append(distinct, passed...)
			}
			for _, member := range side.POU.Decl.Members {
				if isPublic(member) {
					members = append(members, side.POU.Name+"."+member.Name)
				}
			}
			undefined, wraps = append(undefined, side.Model.Undefined...), wraps || side.Model.Wraps
			faults = faults || len(p.Sides) == 1 && side.Faulted != aig.False
			configured = configured || slices.ContainsFunc(side.Whole.Configurations, func(c *plc.Configuration) bool { return len(c.Resources)+len(c.Settings) > 0 })
		}
		typedInputs = typedInputs || slices.ContainsFunc(p.Inputs, func(in *safety.Input) bool { return in.Type.Kind == value.Enum || in.Type != in.Type.Base() })
		whole = whole || p.Coding.Tick == time.Millisecond && slices.ContainsFunc(p.Inputs, func(in *safety.Input) bool { return in.Type == value.TIME })
	}
	unused := false
	for _, project := range c.Matter.Projects {
		for _, list := range project.GlobalLists() {
			unused = unused || slices.ContainsFunc(list.Vars, func(v *st.Var) bool { return !v.Constant && !used.Has(v.Name) })
		}
	}
	listed := func(names []string) string { return strings.Join(claims.Distinct(names), ", ") }
	for _, each := range []struct {
		applies bool
		text    string
	}{
		{len(owned) > 0, "no other code or device writes " + listed(owned)},
		{len(lent) > 0, "no other code writes through " + listed(lent)},
		{len(distinct) > 0, "what is passed to each of these in-outs is no other in-out, nor a global that is used: " + listed(distinct)},
		{len(overwritten) > 0, "callers give these inputs in every call, and do not read them back: " + listed(overwritten)},
		{unused && len(c.Matter.Projects) == 2, "globals that these POUs do not use play no part"},
		{len(members) > 0, "no other code calls " + listed(members)},
		{len(undefined) > 0, "code that is not read here changes only its own state and what the same call gives it or names, or what it has the address of, and is the same on both sides of a comparison: " + listed(undefined)},
		{typedInputs, "an input of an enum or subrange has one of its values"},
		{whole, "an input of TIME is whole milliseconds, from 0 to 49 days"},
		{timed, "no run or duration lasts 292 years"},
		{faults, "a scan that faults ends the run, and is not judged; lint looks for such scans"},
		{wraps, claims.WrapAssumption},
		{configured, "each POU runs alone: tasks and VAR_CONFIG play no part"},
		{len(c.Matter.Added) > 0, "nothing calls what only the second has: " + listed(c.Matter.Added)},
	} {
		if each.applies {
			list = append(list, each.text)
		}
	}
	return list
}

// Tell puts a difference in words. names are those of the two sides.
func Tell(d safety.Difference, names []string) string {
	if d.Name == "" {
		return fmt.Sprintf("only %s faults: %s", names[1-slices.Index(d.Values[:], "")], cmp.Or(d.Values[0], d.Values[1]))
	}
	return fmt.Sprintf("%s is %s in %s, and %s in %s", d.Name, d.Values[0], names[0], d.Values[1], names[1])
}

package hangs

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/proofs/cert"
)

// Describe puts a claim about charts in words. names are the inputs' paths as the user would type them.
func Describe(header cert.Header, names []string, findings []*Finding) *claims.Claim {
	var pous, assumptions []string
	charts := map[string]bool{}
	for _, f := range findings {
		pous, assumptions = append(pous, f.POU), append(assumptions, assumptionsOf(f, header.Claim)...)
		if f.Nested && header.Claim == cert.Nonblocking {
			assumptions = append(assumptions, "a state of a nested graph counts as left when a state around it is")
		}
		for _, m := range f.Models {
			for i, chart := range m.Charts {
				charts[fmt.Sprint(m.Name, i, chart.Name)] = true
			}
		}
	}
	f := findings[0]
	statement := fmt.Sprintf("no step of %s ever gets two tokens, and %s", claims.Counted(len(charts), "chart", "charts"), goalsOf(f, "each that a transition leads from"))
	if !slices.ContainsFunc(findings, func(f *Finding) bool { return !f.Graphs }) {
		statement = goalsOf(f, "each state of "+claims.Counted(len(charts), "jump graph", "jump graphs")+" that an arc leads from")
	}
	if header.Claim != cert.Nonblocking {
		scans := strings.TrimSuffix(claims.Counted(f.Story.Count, "scan", "scans")+" of "+header.Cycle, " of ")
		statement = fmt.Sprintf("after %s %s", scans, faultOf(f, header.Claim))
	} else if free := provisos(header, findings); len(free) > 0 {
		statement += ", PROVIDED that the free conditions can come true"
		assumptions = slices.Insert(assumptions, 0, claims.FreeAssumption+strings.Join(free, "; "))
	}
	for _, f := range findings {
		if f.Forced && header.Claim == cert.Nonblocking {
			statement += "; in " + f.POU + " that holds whatever these free conditions do: " + strings.Join(freeConditions(f.Models[0]), "; ")
		}
	}
	if except := Exceptions(findings); len(except) > 0 {
		statement += "; NOTHING is claimed of " + strings.Join(except, ", ")
	}
	if header.Dialect != "" {
		statement = fmt.Sprintf("in the dialect %s, %s", header.Dialect, statement)
	}
	c := claims.Stating(fmt.Sprintf("in %s of %s, %s", strings.Join(pous, " and "), strings.Join(names, " with "), statement), claims.Distinct(assumptions)...)
	c.Dialect, c.Provided = header.Dialect, provisos(header, findings)
	return c
}

// Exceptions lists the charts that have no verdict.
func Exceptions(findings []*Finding) (charts []string) {
	for _, f := range findings {
		charts = append(charts, f.Except...)
	}
	return claims.Distinct(charts)
}

func goalsOf(f *Finding, each string) string {
	steps := each + " can always be left"
	if f.Loop == nil {
		return steps
	}
	goals := []string{"no plant fails"}
	if !f.Loop.Fast {
		goals = append(goals, "the program can always come to rest")
	}
	if f.Loop.Steps {
		goals = slices.Insert(goals, 0, steps)
	}
	if count := len(f.Loop.Markings); count == 1 {
		goals = append(goals, claims.EitherOf(f.Loop.Markings[0])+" always stays possible")
	} else if count > 1 {
		goals = append(goals, fmt.Sprintf("an event of each of %d markings always stays possible", count))
	}
	return strings.Join(goals, ", and ")
}

func faultOf(f *Finding, claim string) string {
	switch goal := f.End.Goal; {
	case claim == cert.Unsafe:
		return "the step " + f.Doubled + " has had two tokens"
	case f.End.Failed >= 0:
		return fmt.Sprintf("the plant %s has failed: it cannot follow %s", f.Loop.Plants[f.End.Failed].Name, f.End.Refused)
	case goal.Steps == nil:
		return claims.EitherOf(goal.Marking) + " can never happen again"
	}
	active := f.Story.Active()
	at := slices.IndexFunc(active, func(step circuit.Goal) bool {
		return slices.ContainsFunc(f.End.Goal.Steps, func(stuck circuit.Goal) bool { return stuck.Step == step.Step })
	})
	return fmt.Sprintf("the %s %s is active and can never be left", map[bool]string{false: "step", true: "state"}[f.Graphs], active[at])
}

func freeConditions(m *circuit.Model) []string { return claims.FreeNames(m.Names(circuit.Free)) }

// provisos lists the free conditions on which a verdict of nonblocking rests.
func provisos(header cert.Header, findings []*Finding) (list []string) {
	for _, f := range findings {
		for _, m := range f.Models {
			free := freeConditions(m)
			if f.Apart {
				free = []string{strings.TrimSuffix(m.Name+" is run, and in it: "+strings.Join(free, ", "), ", and in it: ")}
			}
			if header.Claim == cert.Nonblocking && !f.Forced {
				list = append(list, free...)
			}
			if header.Claim == cert.Nonblocking {
				list = append(list, f.Borrowed...)
			}
		}
	}
	return claims.Distinct(list)
}

func assumptionsOf(f *Finding, claim string) (list []string) {
	add := func(text string, names []string) {
		if len(names) > 0 {
			list = append(list, text+strings.Join(names, ", "))
		}
	}
	if f.Apart {
		return []string{"each chart of " + f.POU + " is taken alone, so all that it reads is free", "no code writes the flag of a step", "no scan ends in a run-time fault"}
	}
	model := f.Models[0]
	if f.Loop == nil {
		add("these inputs can take either value in any scan: ", model.Names(circuit.Input))
	} else {
		if list = []string{"inputs change one at a time, and only when the program has come to rest"}; f.Loop.Fast {
			list = []string{"at most one input changes between two scans"}
		}
		add("no plant hinders ", f.Loop.Loose)
	}
	if f.Program == nil {
		if claim != cert.Nonblocking {
			add(claims.FreeAssumption, freeConditions(model))
		}
		return list
	}
	if f.Program.MayFault && claim == cert.Nonblocking {
		list = append(list, "no scan ends in a run-time fault")
	}
	if f.Configured {
		list = append(list, "the POU runs on its own, without VAR_CONFIG")
	}
	if claim == cert.Nonblocking {
		add("nothing else runs these charts, which "+f.POU+" never does and of which NOTHING is claimed: ", f.Idle)
	}
	state := model.Names(circuit.State)
	add("no other program or device writes ", slices.DeleteFunc(slices.Clone(f.Program.Shared), func(name string) bool { return !slices.Contains(state, name) }))
	add("code that is left out changes nothing but its own instance and result: ", f.Program.Undefined)
	return list
}

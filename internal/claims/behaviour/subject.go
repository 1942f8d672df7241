// Package behaviour confirms that an invariant of a POU holds or fails, and that two programs are equivalent or differ.
package behaviour

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/bloqqi/iec"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
)

// MaxRounds is the most that evidence may ask for.
const MaxRounds = 1 << 13

// A Matter is the projects that a header is about: one for an invariant, and two to compare.
type Matter struct {
	Header   cert.Header
	Projects []*plc.Project
	// POUs has, for each question, the name of a POU of each project.
	POUs [][]string
	// Added names the outermost POUs that only the target has.
	Added []string
	// Warnings grow as questions are asked.
	Warnings []*diag.Diagnostic
	doubts   iec.Warnings
}

// Open reads the files of a header, and fills in the dialects and the POU where it leaves them open.
func Open(header cert.Header, files []syntax.File) (*Matter, error) {
	m := &Matter{Header: header, doubts: iec.Warnings{}}
	groups, dialects := [][]syntax.File{files}, []string{header.Dialect, header.TargetDialect}
	roles := slices.Repeat([]string{cert.Source}, max(1, len(files)))
	if header.Invariant == "" {
		roles = []string{cert.Source, cert.Target}
	}
	if !slices.EqualFunc(header.Inputs, roles, func(input cert.Input, role string) bool { return input.Role == role }) {
		return m, errors.New("the inputs must be sources for an invariant, and a source and a target to compare")
	} else if header.Invariant == "" {
		groups = [][]syntax.File{files[:1], files[1:]}
	}
	var faults *multierror.Error
	for i, group := range groups {
		if !slices.Contains([]value.Dialect{"", value.IEC, value.OpenPLC, value.Codesys}, value.Dialect(dialects[i])) {
			return m, fmt.Errorf("there is no dialect %q", dialects[i])
		}
		// An invariant may speak of what external blocks are given. Two programs must make the same calls.
		project, doubts, err := syntax.ReadWithBloqqi(group, value.Dialect(dialects[i]), header.Invariant != "")
		maps.Copy(m.doubts, doubts)
		m.Projects, faults = append(m.Projects, project), multierror.Append(faults, err)
	}
	if err := faults.ErrorOrNil(); err != nil {
		return m, err
	}
	// Plain text is read as the other file is.
	first, last := m.Projects[0], m.Projects[len(groups)-1]
	first.Dialect = cmp.Or(first.Dialect, last.Dialect, value.IEC)
	last.Dialect = cmp.Or(last.Dialect, first.Dialect)
	if m.Header.Dialect = string(first.Dialect); len(groups) == 1 {
		return m, m.choose(files[0].Name)
	}
	m.Header.TargetDialect = string(last.Dialect)
	return m, m.match(files[0].Name, files[1].Name)
}

// outermost lists the POUs that no other needs, unless they need that one too.
func outermost(p *plc.Project) (pous []*plc.POU) {
	needs := map[*plc.POU][]*plc.POU{}
	for _, pou := range p.POUs {
		if part, err := p.Select(pou.Name); err == nil {
			needs[pou] = part.POUs
		}
	}
	for _, pou := range p.POUs {
		above := func(other *plc.POU) bool {
			return slices.Contains(needs[other], pou) && !slices.Contains(needs[pou], other)
		}
		// A program may run in a task, whoever reads its variables.
		if pou.Kind != plc.Interface && (pou.Kind == plc.Program && isScheduled(p, pou) || !slices.ContainsFunc(p.POUs, above)) {
			pous = append(pous, pou)
		}
	}
	return pous
}

// compared lists the outermost POUs and all programs, since one that is only read may run by itself.
func compared(p *plc.Project) []*plc.POU {
	outer := outermost(p)
	return slices.DeleteFunc(slices.Clone(p.POUs), func(pou *plc.POU) bool { return pou.Kind != plc.Program && !slices.Contains(outer, pou) })
}

func isScheduled(p *plc.Project, pou *plc.POU) bool {
	for _, c := range p.Configurations {
		for _, r := range c.Resources {
			if slices.ContainsFunc(r.Programs, func(each plc.ProgramInstance) bool { return strings.EqualFold(each.Type, pou.Name) }) {
				return true
			}
		}
	}
	return false
}

func find(p *plc.Project, name string) *plc.POU {
	if i := slices.IndexFunc(p.POUs, func(pou *plc.POU) bool { return strings.EqualFold(pou.Name, name) }); i >= 0 {
		return p.POUs[i]
	}
	return nil
}

func invalid(file, format string, args ...any) error {
	return &diag.Diagnostic{Pos: diag.Pos{File: file}, Message: fmt.Sprintf(format, args...)}
}

func (m *Matter) choose(file string) error {
	if m.Header.POU == "" {
		candidates := outermost(m.Projects[0])
		if programs := slices.DeleteFunc(slices.Clone(candidates), func(pou *plc.POU) bool { return pou.Kind != plc.Program }); len(programs) > 0 {
			candidates = programs
		}
		var names []string
		for _, pou := range candidates {
			names = append(names, pou.Name)
		}
		if len(names) == 0 {
			return invalid(file, "there is no POU")
		} else if len(names) > 1 {
			return invalid(file, "choose a POU with --pou: %s", strings.Join(names, ", "))
		}
		m.Header.POU = names[0]
	} else if _, err := m.Projects[0].Select(m.Header.POU); err != nil {
		return invalid(file, "%v", err)
	}
	m.POUs = [][]string{{m.Header.POU}}
	return nil
}

// match pairs the outermost POUs by name. If each project has just one, the names do not matter.
func (m *Matter) match(files ...string) error {
	a, b := m.Projects[0], m.Projects[1]
	if name := m.Header.POU; name != "" {
		for i, project := range m.Projects {
			if _, err := project.Select(name); err != nil {
				return invalid(files[i], "%v", err)
			}
		}
		m.POUs = [][]string{{name, name}}
		return nil
	}
	first, second := compared(a), compared(b)
	if len(first) == 1 && len(second) == 1 && find(b, first[0].Name) == nil {
		m.POUs = [][]string{{first[0].Name, second[0].Name}}
		return nil
	} else if len(first) == 0 {
		return invalid(files[0], "there is no POU")
	}
	for i, pou := range slices.Concat(first, second) {
		switch inBoth := find(a, pou.Name) != nil && find(b, pou.Name) != nil; {
		case !inBoth && i < len(first):
			return invalid(files[1], "there is no POU %s, which %s has; to compare just one, give --pou", pou.Name, files[0])
		case !inBoth && pou.Kind == plc.Program:
			return invalid(files[0], "there is no program %s, which %s has; to compare just one POU, give --pou", pou.Name, files[1])
		case !inBoth:
			m.Added = append(m.Added, pou.Name)
		case i < len(first) || !slices.Contains(first, find(a, pou.Name)):
			m.POUs = append(m.POUs, []string{pou.Name, pou.Name})
		}
	}
	return nil
}

// Question resolves what one entry of POUs needs, with the lemmas and cases of the evidence.
func (m *Matter) Question(pous []string, evidence cert.Behaviour) (q safety.Question, err error) {
	q = safety.Question{Rounds: evidence.Rounds, Given: m.Header.Given, Own: m.Header.Own}
	if q.Cycle, err = time.ParseDuration(m.Header.Cycle); err != nil || q.Cycle <= 0 {
		return q, fmt.Errorf("%q is not a cycle", m.Header.Cycle)
	}
	var faults *multierror.Error
	for i, whole := range m.Projects {
		subject, err := m.subject(whole, pous[i], evidence)
		q.Subjects, faults = append(q.Subjects, subject), multierror.Append(faults, err)
	}
	return q, faults.ErrorOrNil()
}

func (m *Matter) subject(whole *plc.Project, pou string, evidence cert.Behaviour) (s safety.Subject, err error) {
	part, err := whole.Select(pou)
	if err != nil {
		return s, err
	}
	var faults *diag.List
	if s.Whole = whole; m.Header.Invariant == "" {
		s.Program, faults = resolve.Executable(part, whole.Dialect)
	} else {
		conditions, assumption, err := m.conditions(evidence)
		if err != nil {
			return s, err
		}
		s.Claimed = 1 + len(evidence.Lemmas)
		s.Program, s.Probes, faults = resolve.Probed(part, whole.Dialect, pou, conditions, assumption)
	}
	m.Warnings = append(m.Warnings, slices.DeleteFunc(slices.Clone(faults.Items), func(d *diag.Diagnostic) bool { return d.Severity != diag.Warning })...)
	m.Warnings = append(m.Warnings, m.doubts.About(part)...)
	if err := faults.Err(); err != nil {
		return s, err
	}
	s.POU = s.Program.POU(pou)
	if i := slices.IndexFunc(s.POU.Decl.Members, isPublic); i >= 0 && m.Header.POU == "" && s.POU.Kind == plc.FunctionBlock {
		member := s.POU.Decl.Members[i]
		return s, &diag.Diagnostic{Pos: member.Pos, Severity: diag.Unsupported,
			Message: fmt.Sprintf("comparing %s, whose %s other code may call at any time; --pou %s compares its scans alone", pou, member.Name, pou)}
	}
	return s, nil
}

func isPublic(member *plc.POU) bool {
	return member.Kind != plc.Action && member.Kind != plc.Transition && !slices.Contains(member.Modifiers, "PRIVATE") && !slices.Contains(member.Modifiers, "PROTECTED")
}

func (m *Matter) conditions(evidence cert.Behaviour) (conditions []st.Expr, assumption st.Expr, err error) {
	var faults *multierror.Error
	parse := func(source, text string) st.Expr {
		e, err := ParseCondition(source, text)
		faults = multierror.Append(faults, err)
		return e
	}
	conditions = append(conditions, parse("--invariant", m.Header.Invariant))
	for _, lemma := range evidence.Lemmas {
		conditions = append(conditions, parse("a lemma", lemma))
	}
	for _, each := range evidence.Cases {
		conditions = append(conditions, parse("a case", each.When))
	}
	if m.Header.Assume != "" {
		assumption = parse("--assume", m.Header.Assume)
	}
	return conditions, assumption, faults.ErrorOrNil()
}

// Package lint finds faults in programs, and what vendors read differently.
//
// Each check in checks.go looks at one POU at a time. A finding must be true: it follows from the text, or it is proved,
// or it comes with inputs that have been replayed. What a check cannot settle, it reports as undecided.
package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
)

// Options say what to check. With no POU it is all of them, and with no Dialect in that of the files.
type Options struct {
	POU     string
	Dialect value.Dialect
	Cycle   time.Duration
	// Skip holds the IDs of rules to leave out.
	Skip []string
	// Inputs names variables that something outside the project sets, as Name or POU.Name.
	Inputs []string
	// Budget is the time that the prover gets for one kind of question about one POU. By default it is less in a
	// large project.
	Budget time.Duration
	// Timeout, unless 0, is the time in which Run should end. What it has not come to by then is undecided.
	Timeout time.Duration
}

type linter struct {
	Options
	*Report
	project *plc.Project
	// subjects come after those that they use. everyone also has the POUs that are not asked about.
	subjects, everyone []*subject
	uses               *usage
	// told has the causes that are reported already.
	told map[string]bool
	// standing says of each POU so far whether it is portable.
	standing map[string]standing
	// refusals has the first finding for each reason that a dialect has to reject a POU.
	refusals map[string]*Finding
}

// A subject is a POU under check, in a program that has all it needs.
type subject struct {
	*linter
	program *typed.Program
	pou     *typed.POU
}

// Run checks a project. After an error, which is a fault of the input, the report holds only warnings.
func Run(files []syntax.File, options Options) (*Report, error) {
	began := time.Now()
	source, err := programs.Load(files, options.POU, options.Dialect)
	l := &linter{Options: options, Report: &Report{Warnings: diag.Sorted(source.Warnings)}, project: source.Whole, told: map[string]bool{}, standing: map[string]standing{}, refusals: map[string]*Finding{}}
	if err != nil && (source.Whole == nil || !onlyInBodies(files, err)) {
		return l.Report, err
	}
	l.Report.Dialect = cmp.Or(l.project.Dialect, value.IEC)
	part, _ := l.project.Select(options.POU)
	// Even if one POU is asked for, the others say how it is used.
	whole, _ := l.resolved("", l.Report.Dialect)
	for _, decl := range l.project.POUs {
		l.admit(decl, whole, slices.Contains(part.POUs, decl))
	}
	if err := l.checkInputs(); err != nil {
		return l.Report, err
	}
	runs := l.usage().runs
	slices.SortStableFunc(l.subjects, func(a, b *subject) int { return len(runs[a.pou.Name]) - len(runs[b.pou.Name]) })
	l.check(began)
	slices.Sort(l.Portable)
	l.Findings, l.Undecided = inOrder(l.Findings), inOrder(l.Undecided)
	return l.Report, nil
}

// check applies every check to one POU after the other.
func (l *linter) check(began time.Time) {
	const whole, least, most = 30 * time.Second, time.Second / 2, 3 * time.Second
	budget := cmp.Or(l.Budget, min(max(whole/time.Duration(max(1, len(l.subjects))), least), most))
	for i, s := range l.subjects {
		if l.Budget = budget; l.Timeout > 0 {
			// A POU can take a few budgets, and the report must still be made.
			left := l.Timeout*4/5 - time.Since(began)
			if l.Budget = min(budget, left/time.Duration(5*min(4, len(l.subjects)-i))); left <= 0 {
				s.leaveOpen(notChecked, s.pou.Decl.Pos, "%s is not checked, as the time of --timeout ran out", s.pou.Name)
				continue
			}
		}
		for _, c := range checks {
			if slices.ContainsFunc(c.rules, l.wants) {
				c.run(s)
			}
		}
	}
}

// onlyInBodies reports whether the files can be read and hold nothing invalid, so that some POUs may be checked despite err.
func onlyInBodies(files []syntax.File, err error) bool {
	_, unread := syntax.Read(files, value.IEC)
	return unread == nil && !slices.ContainsFunc(diag.Of(err), func(d *diag.Diagnostic) bool { return d.Severity == diag.Invalid })
}

// admit makes a subject of a POU. whole is nil if some POU cannot be resolved.
func (l *linter) admit(decl *plc.POU, whole *typed.Program, asked bool) {
	if decl.Kind == plc.Interface {
		return
	}
	program := whole
	if whole == nil {
		var err error
		if program, err = l.resolved(decl.Name, l.Report.Dialect); err != nil && !asked {
			return
		} else if err != nil {
			first := diag.Sorted(diag.Of(err))[0]
			message := fmt.Sprintf("%s is not checked, as this is unsupported: %s", decl.Name, first.Message)
			(&subject{linter: l, pou: &typed.POU{Name: decl.Name, Decl: decl}}).add(&l.Undecided, notChecked, first.Pos, message)
			return
		}
	}
	s := &subject{linter: l, program: program, pou: program.POU(decl.Name)}
	if l.everyone = append(l.everyone, s); asked {
		l.POUs, l.subjects = append(l.POUs, decl.Name), append(l.subjects, s)
	}
}

// resolved is a new copy of a POU with all that it needs, which the caller may change.
func (l *linter) resolved(pou string, dialect value.Dialect) (*typed.Program, error) {
	part, err := l.project.Select(pou)
	if err != nil {
		return nil, err
	}
	if l.Report.Dialect == value.OpenPLC {
		part = new(*part)
		part.Types = slices.Concat(part.Types, hmiTypes(l.project))
	}
	program, faults := resolve.Executable(part, dialect)
	return program, faults.Err()
}

func (l *linter) wants(rule *Rule) bool { return !slices.Contains(l.Skip, rule.ID) }

// bodies are the POU and its members.
func (s *subject) bodies() []*typed.POU { return append([]*typed.POU{s.pou}, s.pou.Members...) }

// report adds a finding, to which the caller may add related places and a witness.
func (s *subject) report(rule *Rule, pos diag.Pos, format string, args ...any) *Finding {
	return s.add(&s.Findings, rule, pos, fmt.Sprintf(format, args...))
}

// leaveOpen records a question that the check could not settle.
func (s *subject) leaveOpen(rule *Rule, pos diag.Pos, format string, args ...any) *Finding {
	return s.add(&s.Undecided, rule, pos, fmt.Sprintf(format, args...))
}

func (s *subject) add(list *[]*Finding, rule *Rule, pos diag.Pos, message string) *Finding {
	f := &Finding{Rule: rule, Pos: cmp.Or(pos, s.pou.Decl.Pos), POU: s.pou.Name, Message: message}
	if s.wants(rule) {
		*list = append(*list, f)
	}
	return f
}

func listed(names []string) string { return someOf(names, 6) }

// someOf joins names as a sentence does, and only counts those past the first few.
func someOf(names []string, shown int) string {
	switch n := len(names); {
	case n > shown:
		return fmt.Sprintf("%s and %d more", strings.Join(names[:shown-1], ", "), n-shown+1)
	case n > 1:
		return strings.Join(names[:n-1], ", ") + " and " + names[n-1]
	}
	return strings.Join(names, "")
}

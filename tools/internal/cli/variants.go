package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/exhibit"
	"github.com/plcert/plcert/tools/internal/features"
	"github.com/plcert/plcert/tools/internal/report"
)

const enumerationAssumption = "these are all the variants: each has a checked certificate, but their list has none"

// A survey asks for one invariant in each variant of a type.
type survey struct {
	shell.Variants
	flags proveFlags
	query decide.Query
	// files has each variant that was decided, with its certificate.
	files       []syntax.File
	assumptions []string
	warnings    []*diag.Diagnostic
	doubts      []string
}

func (in *invocation) proveVariants(names []string, flags proveFlags) func() shell.Outcome {
	files, library, err := loadLibrary(names)
	if err = cmp.Or(err, checkOutputs(names, "--trace and --report", flags.trace, flags.report)); err != nil {
		return shell.Failing(err)
	}
	selection, err := flags.decisions.apply(library.Open(in.POU))
	if err != nil {
		return shell.Failing(err)
	}
	s := &survey{Variants: shell.Variants{Type: selection.Base(), Count: selection.Count()}, flags: flags}
	s.query, err = in.query(files, flags.behaviourFlags)
	if err = cmp.Or(err, tooMany(&s.Variants)); err != nil {
		return shell.Failing(err)
	}
	s.query.Header.POU, s.query.Header.Invariant, s.query.Header.Assume = selection.FreeName(), flags.invariant, flags.assume
	number, count := 0, int(s.Count.Int64())
	deadline := time.Now().Add(cmp.Or(s.query.Limit, decide.DefaultLimit+time.Duration(count)*time.Second))
	for variant := range selection.Variants() {
		// A hard variant must leave time for the others, one of which may fail.
		s.query.Limit = max(time.Millisecond, time.Until(deadline)/time.Duration(min(count-number, 20)))
		number++
		answer, source, err := s.decide(variant, number)
		switch selected := variant.Selected(); {
		case err != nil && shell.Failure(err).Status == shell.StatusUnknown:
			s.doubts = append(s.doubts, spellSelection(selected)+": "+diag.Of(err)[0].Error())
		case err != nil:
			return shell.Failing(err, &diag.Diagnostic{Message: "that is in the variant with " + spellSelection(selected) + "; --select and --drop choose which are meant"})
		case answer.Doubt != "":
			s.doubts = append(s.doubts, spellSelection(selected)+": "+answer.Doubt)
		case answer.Trace != nil:
			s.Selection = selected
			return in.saveVariants(s, s.refuted(answer, source, names), names)
		default:
			s.assumptions = append(s.assumptions, behaviour.Describe(append(slices.Clip(names), source.Name), answer.Checked).Assumptions...)
		}
	}
	return in.saveVariants(s, s.concluded(names, selection), names)
}

func (s *survey) decide(variant *features.Selection, number int) (*decide.Answer, syntax.File, error) {
	q := s.query
	source, err := variant.Write(q.Header.POU, filepath.Join(s.flags.certificate, fmt.Sprintf("%s-%d.dia", q.Header.POU, number)))
	if err != nil {
		return nil, source, err
	}
	q.Files = append(slices.Clip(q.Files), source)
	answer, err := decide.Decide(q)
	if s.warnings = append(s.warnings, answer.Warnings...); err != nil || answer.Doubt != "" || s.flags.certificate == "" {
		return answer, source, err
	}
	certificate, err := disk.Certificate(source.Name+".cert", answer.Certificate)
	s.files = append(s.files, source, certificate)
	return answer, source, err
}

func (s *survey) refuted(answer *decide.Answer, source syntax.File, names []string) result {
	q := s.query
	q.Files, s.files = append(slices.Clip(q.Files), source), s.files[max(0, len(s.files)-2):]
	r := answered(q, answer, append(slices.Clip(names), source.Name), s.flags.trace, [2]string{"holds", "fails"})
	r.Text = fmt.Sprintf("fails: in the variant of %s with %s\n%s%s", s.Type, spellSelection(s.Selection), source.Content, strings.TrimPrefix(r.Text, "fails: "))
	r.details = []report.List{{Heading: "The variant with " + spellSelection(s.Selection), Items: []string{string(source.Content)}, Verbatim: true}}
	r.certificate, r.inputs = nil, answer.Certificate.Header.Inputs
	return r
}

func (s *survey) concluded(names []string, selection *features.Selection) result {
	o := result{Outcome: shell.Outcome{Messages: append(s.warnings, noTrace(s.flags.trace)...)}, inputs: claims.Inputs(cert.Source, s.query.Files...)}
	o.show = func(p *report.Page) {
		exhibit.Subject(p, exhibit.Sources{Files: s.query.Files, POU: s.Type, Dialect: s.query.Header.Dialect})
	}
	if s.doubts != nil {
		o.Verdict, o.Status, o.Reason = "unknown", shell.StatusUnknown, fmt.Sprintf("no variant was found to fail, but %d of %s are undecided", len(s.doubts), s.Count)
		o.Text = "unknown: " + o.Reason + ".\n  " + strings.Join(s.doubts[:min(len(s.doubts), 10)], "\n  ") + "\n"
		o.details = []report.List{{Heading: "Undecided variants", Items: s.doubts}}
		return o
	}
	which, runs := "", "for all inputs"
	if s.Selection = selection.Selected(); s.flags.decisions != nil {
		which = " that agree with the selection"
	}
	if s.flags.assume != "" {
		runs = "as long as " + s.flags.assume + " has held"
	}
	o.Claim = claims.Stating(fmt.Sprintf("%s holds at the end of every scan in each of the %s of %s in %s%s, %s", s.flags.invariant, variantCount(s.Count), s.Type, strings.Join(names, " with "), which, runs),
		append(claims.Distinct(s.assumptions), enumerationAssumption)...)
	o.Verdict, o.Text = "holds", "holds: "+o.Claim.String()
	return o
}

// saveVariants adds the variants to a result, and makes the folder of their certificates.
func (in *invocation) saveVariants(s *survey, r result, names []string) func() shell.Outcome {
	r.title, r.Variants = titled("Invariant of the variants of "+s.Type+" in", names), []*shell.Variants{&s.Variants}
	if s.files != nil {
		r.files, r.Certificate = append(r.files, s.files...), s.flags.certificate
		r.Text += fmt.Sprintf("wrote %s to %s, each with its certificate\n", claims.Counted(len(s.files)/2, "variant", "variants"), s.flags.certificate)
	}
	write := in.save(r, outputFlags{report: s.flags.report})
	return func() shell.Outcome {
		if s.files != nil {
			_ = os.MkdirAll(s.flags.certificate, 0o755) // Writing into it says what is wrong.
		}
		return write()
	}
}

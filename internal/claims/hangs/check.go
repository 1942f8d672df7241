package hangs

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/boolean"
	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/scanloop"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/check/charts"
	"github.com/plcert/plcert/internal/syntax"
)

// A Finding is a checked verdict on the charts of one POU.
type Finding struct {
	POU string
	// Models holds the part of its logic that the verdict is about, or with Apart that of each chart alone.
	Models []*circuit.Model
	Apart  bool
	// Forced says that the verdict does not lean on the free conditions.
	Forced bool
	// Idle names the charts that the POU mentions and never runs. Borrowed names its inputs that another POU of the same
	// verdict writes, which therefore need not do as it pleases. Configured says that a VAR_CONFIG was not applied.
	Idle, Borrowed []string
	Configured     bool
	// Graphs says that the charts are all jump graphs, and Nested that one of those is nested in a state.
	Graphs, Nested bool
	// Except names the charts that have no verdict.
	Except []string
	// Program is nil with Apart, and Loop is nil without plants or markings.
	Program *boolean.Abstraction
	Loop    *scanloop.Loop
	// The rest is for a refutation. End has the steps that are stuck, unless Doubled says which got two tokens.
	End     charts.End
	Doubled string
	Story   *Story
}

// Check confirms a certificate about charts. files holds its inputs, in order.
func Check(certificate *cert.Certificate, files []syntax.File) ([]*Finding, error) {
	q, err := questionOf(certificate, files)
	if err != nil {
		return nil, err
	}
	s, err := Read(q)
	if err != nil {
		return nil, fmt.Errorf("the source is faulty: %w", diag.Of(err)[0])
	}
	if h := s.Header(); h.Goal != certificate.Header.Goal || h.Dialect != certificate.Header.Dialect || h.Cycle != certificate.Header.Cycle {
		return nil, errors.New("the header's goal, dialect or cycle does not fit its inputs")
	}
	return s.Check(certificate)
}

// Check confirms the evidence of a certificate.
func (s *Subject) Check(certificate *cert.Certificate) (findings []*Finding, err error) {
	var pous []string
	for _, evidence := range certificate.Charts {
		pous = append(pous, evidence.POU)
	}
	if claim := certificate.Header.Claim; claim == cert.Nonblocking && !slices.Equal(pous, s.POUs) ||
		claim != cert.Nonblocking && (len(pous) != 1 || !slices.Contains(s.POUs, pous[0])) {
		return nil, fmt.Errorf("the evidence must be about %s", strings.Join(s.POUs, ", "))
	}
	for _, evidence := range certificate.Charts {
		f := &Finding{POU: evidence.POU, Apart: evidence.Apart, Forced: evidence.Forced && !evidence.Apart && !s.Looped(), End: charts.End{Failed: -1}}
		s.noteGraphs(f)
		if evidence.Apart && (s.Looped() || s.Source == nil || certificate.Header.Claim != cert.Nonblocking) {
			return nil, errors.New("charts that are taken alone show only that a program without plants is nonblocking")
		} else if evidence.Apart {
			f.Models, err = s.Alone(f.POU)
			f.Models = slices.DeleteFunc(f.Models, func(m *circuit.Model) bool {
				left := slices.Contains(evidence.Except, m.Name)
				if left {
					f.Except = append(f.Except, m.Name)
				}
				return left
			})
		} else {
			err = s.checkWhole(f, certificate, evidence)
		}
		for i := 0; err == nil && certificate.Header.Claim == cert.Nonblocking && !s.Looped() && i < len(f.Models); i++ {
			err = charts.Nonblocking(f.Models[i], f.Forced)
		}
		if findings = append(findings, f); err != nil {
			return nil, err
		}
	}
	noteBorrowed(findings)
	return findings, nil
}

func (s *Subject) noteGraphs(f *Finding) {
	if s.Source == nil {
		return
	}
	bodies := s.Source.Program.ChartsFor(s.Source.Program.POU(f.POU))
	f.Graphs = !slices.ContainsFunc(bodies, func(body *typed.POU) bool { return body.Graphs == nil })
	for _, body := range bodies {
		f.Nested = f.Nested || slices.ContainsFunc(body.Graphs, func(g *typed.Graph) bool { return g.Within != nil })
	}
}

func noteBorrowed(findings []*Finding) {
	writers := map[string][]string{}
	for _, f := range findings {
		for i := 0; f.Program != nil && i < len(f.Program.Bits); i++ {
			if bit := f.Program.Bits[i]; bit.Role == circuit.State && bit.Next != f.Program.Now(i) {
				if name := f.POU + "." + bit.Name; slices.Contains(f.Program.Shared, bit.Name) || bit.Output {
					writers[bit.Name], writers[name] = append(writers[bit.Name], f.POU), append(writers[name], f.POU)
				} else {
					writers[name] = append(writers[name], f.POU)
				}
			}
		}
	}
	for _, f := range findings {
		for i := 0; f.Program != nil && i < len(f.Models[0].Bits); i++ {
			bit := f.Models[0].Bits[i]
			own := slices.ContainsFunc(f.Program.Runner.Inputs, func(v *typed.Var) bool { return v.Name == bit.Name && v.Lifetime != typed.PerProject })
			if bit.Role == circuit.Input && !own && writers[bit.Name] != nil {
				f.Borrowed = append(f.Borrowed, fmt.Sprintf("%s, which %s writes", bit.Name, strings.Join(writers[bit.Name], " or ")))
			}
		}
	}
}

// checkWhole leaves it to its caller to confirm that a model without plants is nonblocking.
func (s *Subject) checkWhole(f *Finding, certificate *cert.Certificate, evidence cert.Charts) error {
	c, err := s.Start(f.POU)
	if err != nil {
		return err
	}
	model := c.Logic().Control()
	if f.Program, f.Loop = c.Program, c.Loop; c.Loop != nil {
		model = c.Loop.Model
	}
	if c.Program != nil {
		program := s.Source.Program
		for _, body := range program.ChartsFor(program.POU(f.POU)) {
			if !c.Program.Runs(body) && (body.Home().Name == f.POU || !slices.Contains(s.POUs, body.Home().Name)) {
				f.Idle = append(f.Idle, body.Path())
			}
		}
		f.Configured = slices.ContainsFunc(s.Source.Whole.Configurations, func(c *plc.Configuration) bool { return len(c.Settings) > 0 })
	}
	f.Models, f.Story = []*circuit.Model{model}, newStory(c, model)
	switch claim := certificate.Header.Claim; {
	case c.Loop != nil:
		f.End, err = charts.Loop(f.Story, c.Loop, claim, evidence, certificate.Reduction.Steps, f.Story.happened)
	case claim != cert.Nonblocking:
		var stuck circuit.Goal
		stuck, err = charts.Refuted(f.Story, claim, evidence)
		f.End.Goal.Steps = []circuit.Goal{stuck}
	}
	f.Doubled = c.Doubled()
	return err
}

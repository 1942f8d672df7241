// Package hangs confirms verdicts about charts and scanned diagrams, alone or with their plants.
package hangs

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/automaton"
	"github.com/plcert/plcert/internal/algebra/boolean"
	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/scanloop"
	"github.com/plcert/plcert/internal/algebra/scanned"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/claims/systems"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
)

// A Question has programs, or scanned diagrams, among its sources. The others are plants. Priorities and Goal are not used.
type Question struct {
	systems.Question
	POU     string
	Dialect value.Dialect
	Cycle   time.Duration
	// Given names variables that the program never writes, and that count as inputs.
	Given []string
	// Fast lets the plants move after any scan. Without it they do so only if the program may never rest.
	Fast bool
}

// A Subject is what the files of a Question say.
type Subject struct {
	Question
	// The controller is the source, or else scanned diagrams.
	Source   *programs.Source
	diagrams []syntax.File
	plants   *systems.Model
	// POUs are those to verify.
	POUs []string
	List diag.List
}

// theDiagrams is the name of a controller that is no program.
const theDiagrams = "the diagrams"

// Read reads the files of a question. The subject has its warnings even after an error.
func Read(q Question) (*Subject, error) {
	s := &Subject{Question: q, plants: &systems.Model{System: &automaton.System{}}}
	var texts []syntax.File
	plants := systems.Question{Load: q.Load}
	for _, file := range q.Sources {
		if syntax.IsProgram(file) {
			s.plants.Use(cert.Source, file)
			texts = append(texts, file)
		} else if syntax.IsSBD(file) {
			s.plants.Use(cert.Source, file)
			s.diagrams = append(s.diagrams, file)
		} else {
			plants.Sources = append(plants.Sources, file)
		}
	}
	switch {
	case (texts == nil) == (s.diagrams == nil):
		return s, errors.New("give either a program or diagrams, with or without plant automata")
	case texts == nil && q.POU != "":
		return s, errors.New("diagrams have no POUs")
	case texts == nil:
		s.POUs = []string{theDiagrams}
		return s, s.plants.Load(plants)
	}
	var err error
	s.Source, err = programs.Load(texts, q.POU, q.Dialect)
	if err := multierror.Append(err, s.plants.Load(plants)).ErrorOrNil(); err != nil {
		return s, err
	}
	if q.POU == "" {
		s.POUs = boolean.Outermost(s.Source.Program)
	} else if len(typed.ChartsOf(s.Source.Program.POUs)) > 0 {
		s.POUs = []string{s.Source.Program.POU(s.Source.POU).Name}
	}
	if len(s.POUs) == 0 {
		return s, errors.New("there is no chart to verify")
	} else if len(s.POUs) > 1 && (s.Looped() || len(q.Given) > 0) {
		return s, fmt.Errorf("several POUs have charts; choose one with --pou: %s", strings.Join(s.POUs, ", "))
	}
	return s, nil
}

// questionOf is what a certificate claims to answer.
func questionOf(certificate *cert.Certificate, files []syntax.File) (q Question, err error) {
	h := certificate.Header
	q = Question{POU: h.POU, Dialect: value.Dialect(h.Dialect), Given: h.Given, Fast: h.Goal == cert.GoalFastLoop}
	asAutomata := *certificate
	asAutomata.Header.Claim, asAutomata.Header.Goal = cert.Nonblocking, cert.GoalEvents
	if q.Question, err = systems.QuestionOf(&asAutomata, files); err != nil {
		return q, err
	}
	if syntax.AreScanned(q.Sources) && q.Priorities == nil {
		return q, nil
	}
	q.Cycle, err = time.ParseDuration(h.Cycle)
	if err != nil || q.Cycle <= 0 || q.Priorities != nil || !slices.Contains([]value.Dialect{value.IEC, value.OpenPLC, value.Codesys}, q.Dialect) {
		return q, errors.New("the header must give a dialect and a cycle, and no priorities")
	}
	return q, nil
}

// Looped reports whether there are plants or markings.
func (s *Subject) Looped() bool { return len(s.plants.Automata)+len(s.Markings) > 0 }

// Warnings lists each once.
func (s *Subject) Warnings() []*diag.Diagnostic {
	var all []*diag.Diagnostic
	if s.Source != nil {
		all = s.Source.Warnings
	}
	all = slices.Concat(all, s.plants.Warnings, s.List.Items)
	// The checker has read everything once more.
	seen := map[diag.Diagnostic]bool{}
	return slices.DeleteFunc(all, func(d *diag.Diagnostic) bool {
		repeated := seen[*d]
		seen[*d] = true
		return repeated || d.Severity != diag.Warning
	})
}

// Header is that of a claim of nonblocking.
func (s *Subject) Header() cert.Header {
	h := cert.Header{Format: cert.Format, Claim: cert.Nonblocking, Inputs: s.plants.Inputs, POU: s.POU, Goal: cert.GoalSteps, Markings: s.Markings, Given: s.Given}
	if s.Source != nil {
		h.Dialect, h.Cycle = string(s.Source.Program.Dialect), s.Cycle.String()
	}
	if s.Looped() && s.Fast {
		h.Goal = cert.GoalFastLoop
	} else if s.Looped() {
		h.Goal = cert.GoalLoop
	}
	return h
}

// A Controller is a POU that has not run yet.
type Controller struct {
	circuit.Rewinder
	// Program is nil for diagrams, and Loop without plants or markings.
	Program *boolean.Abstraction
	Loop    *scanloop.Loop
}

// Start gives one of the POUs, joined to its plants.
func (s *Subject) Start(name string) (*Controller, error) {
	c, err := s.bare(name)
	if err != nil {
		return nil, err
	}
	for _, given := range s.Given {
		model := c.Logic()
		i := slices.IndexFunc(model.Bits, func(bit circuit.Bit) bool { return strings.EqualFold(bit.Name, given) })
		if c.Program != nil && slices.ContainsFunc(slices.Collect(maps.Keys(c.Program.Inputs)), func(name string) bool { return strings.EqualFold(name, given) }) {
			continue
		} else if i < 0 || !model.Unwritten(i) && model.Bits[i].Role != circuit.Input {
			return nil, fmt.Errorf("--input %s: %s has no such variable that it reads and never writes", given, name)
		}
		c.Admit(i)
	}
	if s.Looped() {
		c.Loop = scanloop.Close(c, s.plants.Automata, s.Markings, &s.List)
		c.Loop.Fast = s.Fast
	}
	return c, s.List.Err()
}

func (s *Subject) bare(name string) (*Controller, error) {
	if s.Source == nil {
		simulation, warnings, err := Simulate(s.diagrams)
		s.List.Items = append(s.List.Items, warnings...)
		return &Controller{Rewinder: simulation}, err
	}
	pou := s.Source.Program.POU(name)
	a, err := boolean.Abstract(circuit.New(), s.Source.Program, pou, s.Cycle, s.Given...)
	if err != nil {
		return nil, err
	} else if len(a.Charts) == 0 {
		return nil, &diag.Diagnostic{Pos: pou.Decl.Pos, Severity: diag.Unsupported, Message: "a POU that runs none of its charts"}
	}
	if s.Looped() {
		a.AddUnused(pou)
	}
	return &Controller{Rewinder: a, Program: a}, nil
}

// Alone has a model for each network of each chart of a POU, and of the instances that it may run.
func (s *Subject) Alone(name string) (models []*circuit.Model, err error) {
	for _, body := range s.Source.Program.ChartsFor(s.Source.Program.POU(name)) {
		m, err := boolean.Alone(s.Source.Program, body)
		if err != nil {
			return nil, err
		}
		for _, chart := range m.Charts {
			m.Name = chart.Name
			models = append(models, m.Apart(chart)...)
		}
	}
	return models, nil
}

// Simulate reads files as one scanned project, and gives a controller that has not run yet.
func Simulate(files []syntax.File) (*scanned.Simulation, []*diag.Diagnostic, error) {
	diagrams, warnings, err := syntax.ReadScanned(files)
	if err != nil {
		return nil, warnings, err
	}
	return scanned.Simulate(diagrams.Model()), warnings, nil
}

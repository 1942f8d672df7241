package refute

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/crillab/gophersat/solver"
)

// Builtin is gophersat. The search uses gini, which is incremental but does not tell what it learns.
func Builtin(f Formula, deadline time.Time, learn func([]int)) (bool, error) {
	var unsatisfiable bool
	var err error
	lines := make(chan string, 1024)
	go func() {
		defer close(lines)
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("the solver failed: %v", cause)
			}
		}()
		s := solver.New(solver.ParseSliceNb(f.Clauses, f.Variables))
		s.Certified, s.CertChan = true, lines
		unsatisfiable = s.Solve() == solver.Unsat
	}()
	for late := time.After(time.Until(deadline)); ; {
		select {
		case line, more := <-lines:
			if !more {
				return unsatisfiable, err
			}
			Learn(line, learn)
		case <-late:
			// The solver has no way to be stopped, but it waits once nobody reads what it learns.
			return false, ErrLate
		}
	}
}

// Learn passes on the clause in a line of DRAT. Deletions and comments are of no use here.
func Learn(line string, learn func([]int)) {
	var clause []int
	for field := range strings.FieldsSeq(line) {
		n, err := strconv.Atoi(field)
		if err != nil {
			return
		}
		clause = append(clause, n)
	}
	if end := slices.Index(clause, 0); end >= 0 {
		learn(clause[:end])
	}
}

package decide

import (
	"bufio"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/proofs/refute"
)

// The exit statuses of a solver.
const (
	satisfiable   = 10
	unsatisfiable = 20
)

// Installed is a program that is run as `PROGRAM FORMULA PROOF`, and writes DRAT as text or in binary, as cadical and kissat do.
func Installed(program string) (refute.Solver, error) {
	path, err := exec.LookPath(program)
	if err != nil {
		return nil, fmt.Errorf("the solver cannot be run: %w", err)
	}
	return func(f refute.Formula, deadline time.Time, learn func([]int)) (bool, error) {
		folder, err := os.MkdirTemp("", "plcert-solver")
		if err != nil {
			return false, err
		}
		defer os.RemoveAll(folder)
		formula, proof := filepath.Join(folder, "goal.cnf"), filepath.Join(folder, "goal.drat")
		if err := os.WriteFile(formula, DIMACS(f), 0o600); err != nil {
			return false, err
		}
		limited, cancel := context.WithDeadline(context.Background(), deadline)
		defer cancel()
		command := exec.CommandContext(limited, path, formula, proof)
		switch err := command.Run(); {
		case limited.Err() != nil:
			return false, refute.ErrLate
		case command.ProcessState.ExitCode() == satisfiable:
			return false, nil
		case command.ProcessState.ExitCode() != unsatisfiable:
			return false, fmt.Errorf("%s gave no answer: %w", program, errors.Join(err, errors.New("its status is neither 10 nor 20")))
		}
		file, err := os.Open(proof)
		if err != nil {
			return false, fmt.Errorf("%s wrote no proof: %w", program, err)
		}
		defer file.Close()
		return true, readDRAT(bufio.NewReader(file), learn)
	}, nil
}

// DIMACS is a formula as solvers read it.
func DIMACS(f refute.Formula) []byte {
	text := fmt.Appendf(nil, "p cnf %d %d\n", f.Variables, len(f.Clauses))
	for _, clause := range f.Clauses {
		text = append(text, strings.Trim(fmt.Sprint(clause), "[]")+" 0\n"...)
	}
	return text
}

func readDRAT(in *bufio.Reader, learn func([]int)) error {
	start, _ := in.Peek(1024)
	// Only a binary proof has the byte 0, with which each of its clauses ends.
	end := byte('\n')
	if strings.Contains(string(start), "\x00") || strings.HasPrefix(string(start), "a") {
		end = 0
	}
	for {
		line, err := in.ReadBytes(end)
		if end != 0 {
			refute.Learn(string(line), learn)
		} else if len(line) > 1 && line[0] == 'a' {
			learn(binaryClause(line[1 : len(line)-1]))
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func binaryClause(data []byte) (clause []int) {
	for len(data) > 0 {
		n, size := binary.Uvarint(data)
		if size <= 0 {
			break
		}
		clause, data = append(clause, int(n>>1)*(1-2*int(n&1))), data[size:]
	}
	return clause
}

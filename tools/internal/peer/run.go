package peer

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/tools/internal/trace"
)

// Run compiles the ST with iec2c and gcc, and runs on it the POU, inputs and cycle of like.
// The POU is a program or function block whose inputs and outputs are numbers, BOOL or TIME.
// If the program crashes, the table has the rows so far and the error is a *Refusal.
func (m *Matiec) Run(code string, like *trace.Run) (table trace.Table, err error) {
	err = m.withC(code, func(dir string) error {
		h, err := harnessIn(dir, like)
		if err == nil {
			err = m.build(dir, h.text(), "plc")
		}
		if err != nil {
			return err
		}
		out, crash := execute("the compiled program", dir, matiecLimit, filepath.Join(dir, "plc"))
		if table, err = Decode(string(out), like); err != nil {
			return err
		}
		return crash
	})
	return table, err
}

var locatedVariable = regexp.MustCompile(`__LOCATED_VAR\((\w+),(\w+),`)

// harnessIn is a harness for the files that iec2c has left in dir.
func harnessIn(dir string, like *trace.Run) (harness, error) {
	located, err := os.ReadFile(filepath.Join(dir, "LOCATED_VARIABLES.h"))
	if err != nil {
		return harness{}, err
	}
	h := harness{run: like, located: map[string]string{}}
	for _, match := range locatedVariable.FindAllStringSubmatch(string(located), -1) {
		h.located[match[2]] = match[1]
	}
	files, err := os.ReadDir(dir)
	for _, file := range files {
		if name := file.Name(); filepath.Ext(name) == ".c" && name != "POUS.c" {
			h.configuration = append(h.configuration, name)
		}
	}
	return h, errors.Join(err, passable(like))
}

// Decode reads the rows that the harness prints. All other lines come from the program's own pragmas.
func Decode(out string, like *trace.Run) (trace.Table, error) {
	table := like.Table()[:1]
	for line := range strings.Lines(out) {
		cells, ours := strings.CutPrefix(line, rowMark)
		if !ours {
			continue
		}
		var row []string
		for i, cell := range strings.Fields(cells) {
			bits, err := strconv.ParseUint(cell, 16, 64)
			if err != nil || i >= len(like.Outputs) {
				break
			}
			row = append(row, value.Value{Type: like.Outputs[i].Type, Bits: bits}.String())
		}
		if len(row) != len(like.Outputs) {
			return nil, fmt.Errorf("the harness printed %q", line)
		}
		table = append(table, row)
	}
	return table, nil
}

// Package syntax reads a project from files in any of the formats below it.
package syntax

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax/internal/textfile"
	"github.com/plcert/plcert/internal/syntax/jumptext"
	"github.com/plcert/plcert/internal/syntax/plcopen"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// A File is a name, for messages, and its content.
type File struct {
	Name    string
	Content []byte
}

// Read reads the files as one project. Its dialect is the given one, or if that is empty the
// one that the files record or imply, or none.
func Read(files []File, dialect value.Dialect) (*plc.Project, error) {
	if slices.ContainsFunc(files, IsBloqqi) {
		whole, _, err := ReadWithBloqqi(files, dialect, false)
		return whole, err
	}
	whole := &plc.Project{Dialect: dialect}
	var faults *multierror.Error
	for _, file := range files {
		if IsNet(file) {
			faults = multierror.Append(faults, &diag.Diagnostic{Pos: diag.Pos{File: file.Name}, Severity: diag.Unsupported, Message: "a net, other than in prove"})
			continue
		}
		read := sttext.Read
		if isXML(file) {
			read = plcopen.Read
		} else if IsJump(file) {
			read = jumptext.Read
		}
		part, err := read(file.Name, file.Content)
		if err != nil {
			faults = multierror.Append(faults, err)
			continue
		}
		if dialect == "" && part.Dialect != "" {
			if whole.Dialect != "" && whole.Dialect != part.Dialect {
				faults = multierror.Append(faults, fmt.Errorf("%s: its dialect is %s, but that of an earlier file is %s; choose one with --dialect", file.Name, part.Dialect, whole.Dialect))
			}
			whole.Dialect = part.Dialect
		}
		readInstructions(file, part.POUs)
		add(whole, part)
	}
	return whole, faults.ErrorOrNil()
}

func isXML(file File) bool {
	const enough = 1024
	start, err := textfile.Decode(file.Name, file.Content[:min(len(file.Content), enough)])
	if start = strings.TrimSpace(start); err != nil || start == "" {
		return strings.HasSuffix(strings.ToLower(file.Name), ".xml")
	}
	// A cut through a character can make a byte-order mark read as three letters.
	return strings.HasPrefix(strings.TrimPrefix(start, "ï»¿"), "<")
}

func add(whole, part *plc.Project) {
	if whole.Name == "" {
		whole.Name = part.Name
	}
	whole.Comment = strings.TrimSpace(whole.Comment + "\n\n" + part.Comment)
	whole.Libraries = append(whole.Libraries, part.Libraries...)
	whole.Types = append(whole.Types, part.Types...)
	whole.Globals = append(whole.Globals, part.Globals...)
	whole.POUs = append(whole.POUs, part.POUs...)
	whole.Configurations = append(whole.Configurations, part.Configurations...)
}

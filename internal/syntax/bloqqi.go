package syntax

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/bloqqi/iec"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax/diatext"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// IsBloqqi goes by the file's extension.
func IsBloqqi(file File) bool { return strings.HasSuffix(strings.ToLower(file.Name), ".dia") }

// ReadBloqqi reads those of the files that are in Bloqqi as one program, and checks it.
func ReadBloqqi(files []File) (*bloqqi.Program, error) {
	program := diatext.Standard()
	var faults diag.List
	for _, file := range files {
		if IsBloqqi(file) {
			diatext.Read(file.Name, file.Content, program, &faults)
		}
	}
	if faults.Err() == nil {
		bloqqi.Check(program, &faults)
	}
	return program, faults.Err()
}

// ReadWithBloqqi is Read with what only Bloqqi has: its warnings, and the choice to have external blocks probed.
func ReadWithBloqqi(files []File, dialect value.Dialect, probed bool) (*plc.Project, iec.Warnings, error) {
	others := slices.DeleteFunc(slices.Clone(files), IsBloqqi)
	whole, err := Read(others, dialect)
	if len(others) == len(files) {
		return whole, nil, err
	}
	program, faults := ReadBloqqi(files)
	if err := multierror.Append(err, faults).ErrorOrNil(); err != nil {
		return whole, nil, err
	}
	setting := iec.Setting{Dialect: cmp.Or(whole.Dialect, value.IEC), IsName: sttext.IsName, Defined: plc.Words{}, Probed: probed}
	for _, pou := range whole.POUs {
		setting.Defined.Add(pou.Name)
	}
	part, warnings, err := iec.Project(program, setting)
	add(whole, part)
	return whole, warnings, err
}

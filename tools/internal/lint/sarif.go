package lint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/syntax/sarif"
	"github.com/plcert/plcert/internal/version"
)

// SARIF is the report as a log for CI. traces names the file of each witness that is saved.
func (r *Report) SARIF(traces map[*Finding]string) ([]byte, error) {
	log := sarif.Log{Tool: "plcert", Version: version.Number, Notifications: r.Warnings}
	for _, rule := range Rules() {
		log.Rules = append(log.Rules, sarif.Rule{ID: rule.ID, Level: string(rule.Level), Summary: rule.Summary})
	}
	for i, f := range slices.Concat(r.Findings, r.Undecided) {
		result := sarif.Result{Rule: f.Rule.ID, Open: i >= len(r.Findings), Pos: f.Pos, POU: f.POU, Message: f.Message, Attachment: traces[f]}
		if f.Witness != nil {
			result.Message += " (" + f.Witness.String() + ")"
		}
		for _, related := range f.Related {
			result.Related = append(result.Related, diag.Diagnostic{Pos: related.Pos, Message: related.Message})
		}
		log.Results = append(log.Results, result)
	}
	return sarif.Write(log)
}

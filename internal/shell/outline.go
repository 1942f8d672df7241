package shell

// An Outline is a proof along charts, or a part of one: a chart, a piece of a chart, or an obligation.
type Outline struct {
	Title string `json:"title"`
	// Rule is the one of Tourlas's that the part stands for.
	Rule string `json:"rule,omitempty"`
	// Shape is a term or a layout expression.
	Shape string `json:"shape,omitempty"`
	// Case is the place of an obligation's proof in the certificate, from 1.
	Case int `json:"case,omitempty"`
	// Given holds before a scan of an obligation, and Shows after it. Always holds after every scan.
	Given  []string   `json:"given,omitempty"`
	Shows  []string   `json:"shows,omitempty"`
	Always []string   `json:"always,omitempty"`
	Remark string     `json:"remark,omitempty"`
	Parts  []*Outline `json:"parts,omitempty"`
}

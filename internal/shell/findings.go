package shell

// Lint is the part of an outcome that only lint has.
type Lint struct {
	Dialect   string    `json:"dialect"`
	Findings  []Finding `json:"findings"`
	Undecided []Finding `json:"undecided"`
	// Portable names the POUs that are proved to behave alike in every dialect.
	Portable []string `json:"portable"`
}

// A Finding has no Level if it is undecided.
type Finding struct {
	Rule  string `json:"rule"`
	Level string `json:"level,omitempty"`
	POU   string `json:"pou"`
	Remark
	Related []Remark `json:"related,omitempty"`
	Witness *Witness `json:"witness,omitempty"`
}

// A Remark is a message about a place.
type Remark struct {
	File    string `json:"file"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message"`
}

// A Witness holds the inputs of a run, and names their File if they are saved. run cannot replay Internal ones.
type Witness struct {
	POU      string     `json:"pou"`
	Dialects []string   `json:"dialects"`
	Columns  []string   `json:"columns"`
	Rows     [][]string `json:"rows"`
	Internal bool       `json:"internal,omitempty"`
	File     string     `json:"file,omitempty"`
}

package sarif

const schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

// The objects of the format, as far as they are used.
type (
	document struct {
		Schema  string `json:"$schema"`
		Version string `json:"version"`
		Runs    []run  `json:"runs"`
	}
	run struct {
		Tool struct {
			Driver driver `json:"driver"`
		} `json:"tool"`
		Invocations []invocation `json:"invocations"`
		ColumnKind  string       `json:"columnKind"`
		Results     []result     `json:"results"`
	}
	driver struct {
		Name    string `json:"name"`
		Version string `json:"version"`
		Rules   []rule `json:"rules,omitempty"`
	}
	rule struct {
		ID            string        `json:"id"`
		Description   message       `json:"shortDescription"`
		Configuration configuration `json:"defaultConfiguration"`
	}
	configuration struct {
		Level string `json:"level"`
	}
	invocation struct {
		ExecutionSuccessful bool           `json:"executionSuccessful"`
		Notifications       []notification `json:"toolExecutionNotifications,omitempty"`
	}
	notification struct {
		Level     string     `json:"level"`
		Message   message    `json:"message"`
		Locations []location `json:"locations"`
	}
	result struct {
		RuleID      string       `json:"ruleId"`
		RuleIndex   int          `json:"ruleIndex"`
		Kind        string       `json:"kind"`
		Level       string       `json:"level"`
		Message     message      `json:"message"`
		Locations   []location   `json:"locations"`
		Related     []location   `json:"relatedLocations,omitempty"`
		Attachments []attachment `json:"attachments,omitempty"`
	}
	message struct {
		Text string `json:"text"`
	}
	location struct {
		ID       int       `json:"id,omitempty"`
		Physical *physical `json:"physicalLocation,omitempty"`
		Logical  []logical `json:"logicalLocations,omitempty"`
		Message  message   `json:"message,omitzero"`
	}
	physical struct {
		Artifact artifact `json:"artifactLocation"`
		Region   region   `json:"region,omitzero"`
	}
	artifact struct {
		URI string `json:"uri"`
	}
	region struct {
		Line   int `json:"startLine"`
		Column int `json:"startColumn,omitempty"`
	}
	logical struct {
		Name string `json:"name"`
	}
	attachment struct {
		Description message  `json:"description"`
		Artifact    artifact `json:"artifactLocation"`
	}
)

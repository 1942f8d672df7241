module github.com/plcert/plcert

go 1.26.5

require (
	github.com/antlr4-go/antlr/v4 v4.13.1
	github.com/bazelbuild/rules_go v0.49.0
	github.com/crillab/gophersat v1.4.0
	github.com/d2lang/dagro v0.2.1
	github.com/go-air/gini v1.0.4
	github.com/hashicorp/go-multierror v1.1.1
	github.com/leanovate/gopter v0.2.11
	github.com/spf13/cobra v1.10.2
	golang.org/x/text v0.45.0
)

require (
	github.com/hashicorp/errwrap v1.0.0 // indirect
	github.com/inconshreveable/mousetrap v1.1.0 // indirect
	github.com/spf13/pflag v1.0.9 // indirect
	golang.org/x/exp v0.0.0-20240506185415-9bf2ced13842 // indirect
)

package cli

import (
	"errors"

	"github.com/spf13/cobra"
)

// flagValues holds the words to offer for each flag whose value is not a file.
var flagValues = map[string][]string{
	"to":      {"st", "fbd", "sbd", "automata", "nces", "c"},
	"dialect": {"iec", "openplc", "codesys"},
	"goal":    {"states", "events"},
	"assume":  nil, "ctl": nil, "cycle": nil, "input": nil, "invariant": nil,
	"marking": nil, "memory": nil, "pou": nil, "states": nil, "timeout": nil,
}

func addCompletion(root *cobra.Command) {
	for _, command := range append([]*cobra.Command{root}, root.Commands()...) {
		for name, values := range flagValues {
			if command.LocalFlags().Lookup(name) != nil {
				// This fails only for a flag that is missing, or that completes itself already.
				_ = command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
			}
		}
	}
	root.AddCommand(&cobra.Command{
		Use:   "completion bash|zsh|fish|powershell",
		Short: "Print a script that lets a shell complete commands and flags",
		Example: `  source <(plcert completion bash)                                 # in ~/.bashrc; needs bash-completion
  source <(plcert completion zsh)                                  # in ~/.zshrc, after compinit
  plcert completion fish | source                                  # in config.fish
  plcert completion powershell | Out-String | Invoke-Expression    # in $PROFILE`,
		ValidArgs: []string{"bash", "zsh", "fish", "powershell"},
		Args:      cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			switch out := command.OutOrStdout(); args[0] {
			case "bash":
				return root.GenBashCompletionV2(out, true)
			case "zsh":
				return root.GenZshCompletion(out)
			case "fish":
				return root.GenFishCompletion(out, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(out)
			}
			return errors.New("the shells are bash, zsh, fish and powershell")
		},
	})
}

package lint

// A check looks at one POU, and may report under its rules. It is left out when all of them are skipped.
type check struct {
	rules []*Rule
	run   func(*subject)
}

// checks run in this order on each POU. The manual has a row for every rule.
var checks = []check{
	{[]*Rule{unreachableStep}, unconnectedSteps},
	{[]*Rule{unreachableState}, unconnectedStates},
	{[]*Rule{writtenTwice}, overwrites},
	{[]*Rule{writtenTwice}, sharedOutputs},
	{[]*Rule{executionOrder}, networkOrder},
	{append([]*Rule{unsafeChart, overlappingGuards, deadTransition, unreachableStep, divisionByZero, indexOutOfRange, narrowOverflow}, graphRules...), behaviour},
	{[]*Rule{vendorExtension}, extensions},
	{[]*Rule{dialectRejects, dialectDifference}, portability},
	{[]*Rule{notChecked}, opaqueBodies},
}

// Rules lists all rules, in the order of the checks.
func Rules() (all []*Rule) {
	seen := map[*Rule]bool{}
	for _, c := range checks {
		for _, rule := range c.rules {
			if !seen[rule] {
				all, seen[rule] = append(all, rule), true
			}
		}
	}
	return all
}

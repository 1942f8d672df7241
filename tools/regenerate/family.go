package main

import (
	"errors"
	"fmt"
	"io/fs"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"github.com/plcert/plcert/tools/internal/suite"
)

// A family holds the cases of one translator.
type family struct {
	// name is that of its folder.
	name, from, to string
	// features must each be covered by one of its cases.
	features []string
	// makers run side by side.
	makers []maker
}

// A maker makes some of a family's cases. It may read files of the checkout.
type maker func(f *family, checkout fs.FS) ([]*draft, error)

func families() []*family {
	return []*family{fbd2st(), st2fbd(), sfc2st(), sfc2sbd(), sbd2automata(), sfc2nces(), jump2st(), jump2fbd(), dia2st(), dia2fbd(), terms()}
}

// build makes all cases, in the order of their names.
func build(checkout fs.FS) ([]*draft, error) {
	if _, err := fs.Stat(checkout, writtenFolder); err != nil {
		return nil, fmt.Errorf("this is not the root of the checkout: %w", err)
	}
	// Nearly all that is made is garbage at once.
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	var (
		running sync.WaitGroup
		lock    sync.Mutex
		cases   []*draft
		faults  error
	)
	for _, f := range families() {
		for _, each := range f.makers {
			running.Go(func() {
				made, err := each(f, checkout)
				lock.Lock()
				defer lock.Unlock()
				cases, faults = append(cases, made...), errors.Join(faults, err)
			})
		}
	}
	running.Wait()
	slices.SortFunc(cases, func(a, b *draft) int { return strings.Compare(a.Name, b.Name) })
	return cases, faults
}

// uncovered names the features that no case of their family covers.
func uncovered(cases []*suite.Case) error {
	var faults error
	for _, f := range families() {
		for _, feature := range f.features {
			covers := func(c *suite.Case) bool {
				return c.From == f.from && c.To == f.to && slices.Contains(c.Covers, feature)
			}
			if !slices.ContainsFunc(cases, covers) {
				faults = errors.Join(faults, fmt.Errorf("no case of %s covers %q", f.name, feature))
			}
		}
	}
	return faults
}

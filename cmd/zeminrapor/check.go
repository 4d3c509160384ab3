package main

import (
	"github.com/spf13/cobra"

	"github.com/zeminrapor/zeminrapor/internal/job"
)

func (a *app) checkCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "check FILE...",
		Short:             "List the findings of workbooks; writes nothing",
		ValidArgsFunction: workbooks,
		Args:              cobra.MinimumNArgs(1),
		Run: func(_ *cobra.Command, paths []string) {
			for _, path := range paths {
				run, err := job.Load(path, a.options())
				if err != nil {
					a.unusable(path, a.lang, err)
					continue
				}
				a.say(run.Doc.Lang, verdict(run))
				a.list(a.out, run)
				a.judge(run, false)
			}
		},
	}
}

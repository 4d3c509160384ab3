version: "2"
run:
  tests: true
linters:
  default: standard
  enable: [copyloopvar, errorlint, makezero, nilerr, unconvert, unparam, usestdlibvars, wastedassign]
  settings:
    staticcheck:
      # The defaults, less two rewrites that hide meaning: an embedded field's name says whose area it is, and a power reads as in its source.
      checks: [all, -ST1000, -ST1003, -ST1016, -ST1020, -ST1021, -ST1022, -QF1005, -QF1008]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]

# Every bus stays observed when any one line is out, as far as the closed sites allow.
#   pmuplan place ieee:118 --study resilient.yaml
survive: line-loss
zero-injection: propagate
prohibited: {file: lists/closed.csv}
best-effort: true

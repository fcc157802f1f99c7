//go:build !js

package native

import (
	"pdp10/cpu/internal/native/amd64"
	"pdp10/cpu/internal/native/arm64"
	"pdp10/cpu/internal/native/host"
)

const (
	warmUp     = 100_000 // instructions that are interpreted before anything is compiled
	costOfExit = 10
	maxMissed  = 100 // waiting traces are installed after this many visits to them
)

// processors has a row for each encoder, which gives nil on any other processor.
var processors = []func() host.Processor{amd64.New, arm64.New}

// newStore returns nils if this processor or its system cannot run our code.
func newStore(frame *host.Frame) (host.Host, store) {
	for _, try := range processors {
		p := try()
		if p == nil {
			continue
		}
		if memory, err := allocateCode(codeCacheSize); err == nil {
			return p, &codeCache{frame: frame, processor: p, memory: memory}
		}
	}
	return nil, nil
}

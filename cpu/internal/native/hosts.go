package native

import (
	"pdp10/cpu/internal/native/amd64"
	"pdp10/cpu/internal/native/arm64"
	"pdp10/cpu/internal/native/host"
)

// hosts has a row for each encoder, which gives nil on any other processor.
var hosts = []func() host.Host{amd64.New, arm64.New}

func thisHost() host.Host {
	for _, try := range hosts {
		if h := try(); h != nil {
			return h
		}
	}
	return nil
}

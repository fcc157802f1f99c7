package main

import (
	"flag"
	"testing"
)

// TestMain seeds the property-based tests. A flag on the command line overrides it.
func TestMain(m *testing.M) {
	flag.Set("rapid.seed", "10")
	flag.Set("rapid.checks", "5000")
	m.Run()
}

package interpret

import (
	"os/exec"
	"strings"
	"testing"
)

// Go puts nothing in line in a function that it thinks big, and sprint, which is nearly that, would lose a third of its speed.
func TestSprintIsNotBig(t *testing.T) {
	out, err := exec.Command("go", "build", "-gcflags=-m=2", ".").CombinedOutput()
	if _, missing := err.(*exec.Error); missing {
		t.Skip("there is no compiler")
	}
	if report := string(out); !strings.Contains(report, "inlining call to (*detour).address") || strings.Contains(report, "considered 'big'") {
		t.Errorf("sprint has grown too big, or the compiler says something else: %v", err)
	}
}

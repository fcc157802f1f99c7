package main

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const (
	formSlots = 256
	anyWay    = "any way" // stands for one that has no line of its own

	mostTests   = 8
	leastShare  = 0.03 // of a way's successors, for a form to be tested
	leastUse    = 1e-5 // of all instructions, for a way to have a line
	leastLength = 5e6  // instructions, for a run to count
)

const heading = `# The forms that are likeliest to follow each way out of each form, the likeliest first.
# "make successors" counts them. They affect only speed.
`

func readSuccessors(path string) (map[string][]string, error) {
	text, err := os.ReadFile(path)
	successors := map[string][]string{}
	for line := range strings.Lines(string(text)) {
		if way, forms, ok := strings.Cut(line, ":"); ok && !strings.HasPrefix(line, "#") {
			successors[way] = strings.Fields(forms)
		}
	}
	return successors, err
}

// A counting loop has its counts in a mapped file, one for each process, so that nothing need write them at the end.
const (
	counterImports = "\n\"os\"\n\"syscall\"\n\"unsafe\""
	counterSource  = `
var counts = func() (table *[%[2]d][%[3]d]uint64) {
	const size = int(unsafe.Sizeof(*table))
	file, err := os.CreateTemp(%[1]q, "*.counts")
	if err == nil {
		err = file.Truncate(int64(size))
	}
	if err != nil {
		panic(err)
	}
	mapped, err := syscall.Mmap(int(file.Fd()), 0, size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_SHARED)
	if err != nil {
		panic(err)
	}
	return (*[%[2]d][%[3]d]uint64)(unsafe.Pointer(&mapped[0]))
}()
`
)

// likeliest returns the text of the file of successors, from the counts in a folder. Each run has the same weight.
func (g *generator) likeliest(dir string) ([]byte, error) {
	paths, _ := filepath.Glob(filepath.Join(dir, "*.counts"))
	weights, runs := make([][formSlots]float64, len(g.ways)+1), 0.0
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		counts := make([]uint64, len(g.ways)*formSlots)
		if n, _ := binary.Decode(data, binary.NativeEndian, counts); n != len(data) {
			return nil, fmt.Errorf("%s was counted with other templates", path)
		}
		if length := float64(sum(counts)); length >= leastLength {
			for i, count := range counts {
				weights[0][i%formSlots] += float64(count) / length
				weights[1+i/formSlots][i%formSlots] += float64(count) / length
			}
			runs++
		}
	}
	if runs == 0 {
		return nil, fmt.Errorf("%s has no counts of a long run", dir)
	}
	text := []byte(heading)
	for i, way := range append([]string{anyWay}, g.ways...) {
		if use := sum(weights[i][:]); use >= leastUse*runs {
			weight := func(form string) float64 { return weights[i][slices.Index(g.forms, form)] }
			forms := slices.DeleteFunc(slices.Clone(g.forms), func(form string) bool { return weight(form) < leastShare*use })
			slices.SortStableFunc(forms, func(a, b string) int { return cmp.Compare(weight(b), weight(a)) })
			text = fmt.Appendf(text, "%s: %s\n", way, strings.Join(forms[:min(len(forms), mostTests)], " "))
		}
	}
	return text, nil
}

func sum[T uint64 | float64](values []T) (total T) {
	for _, v := range values {
		total += v
	}
	return total
}

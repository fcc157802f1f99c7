package guest

import (
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"pdp10/cpu"
	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/volume"
)

// start returns a job that has an image in core, and will read the keys.
func start(t *testing.T, files fs.FS, name, keys string) *monitor.Job {
	data, err := fs.ReadFile(files, name)
	if err != nil {
		t.Fatal(err)
	}
	im, err := image.Parse(data, "SAV")
	if err != nil {
		t.Fatal(err)
	}
	j := monitor.NewJob(monitor.Config{
		Terminal: monitor.NewPipe(strings.NewReader(keys), io.Discard),
		Mounts:   map[string][]volume.Volume{"SYS": {volume.ReadOnly{FS: images.Sys()}}},
	})
	t.Cleanup(j.Close)
	if err := j.Start("LISP", im, 0, 0); err != nil {
		t.Fatal(err)
	}
	return j
}

func inspect(t *testing.T, j *monitor.Job) *Program {
	p, err := Inspect(j.CPU)
	if err != nil || p.Kernel == nil {
		t.Fatalf("it has no descriptor: %v", err)
	}
	return p
}

func TestDescriptorAgreesWithTheLabels(t *testing.T) {
	j := start(t, images.Sys(), "mlisp.sav", "")
	labels := Labels(j.Image())
	for _, e := range inspect(t, j).Kernel.entries() {
		if a, found := labels.Find(e.label); e.label != "" && (!found || a != *e.value) {
			t.Errorf("%s is %o, but the descriptor has %o", e.label, a, *e.value)
		}
	}
}

func TestBadDescriptorIsAnError(t *testing.T) {
	for want, change := range map[string]struct {
		offset cpu.Addr
		word   cpu.Word
	}{"has version 2": {0, 2}, "no address for LAMRET": {3, 0}} {
		c := start(t, images.Sys(), "mlisp.sav", "").CPU
		c.Write(c.Read(descriptorPointer).Right()+change.offset, change.word)
		if _, err := Inspect(c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestStackOfEachRelease(t *testing.T) {
	const keys = "(DE INNER (X) X) (DE OUTER (Y) (PROG (Z) (SETQ Z @(1 . 2.5)) (INNER Z))) (OUTER @TOP)\n"
	saved := os.DirFS("../../../tests/testdata")
	for name, files := range map[string]fs.FS{"mlisp.sav": images.Sys(), "format1/kept.sav": saved, "release2/kept.sav": saved} {
		j := start(t, files, name, keys)
		p := inspect(t, j)
		for atom := cpu.Addr(0); p.Name(atom) != "INNER"; atom, _ = p.Entering() {
			if ended, _ := j.Ended(); ended {
				t.Fatalf("%s: INNER is never entered", name)
			}
			j.Step(1)
		}
		var values []string
		for _, f := range p.Stack() {
			for _, b := range f.Bindings {
				values = append(values, p.Show(b.Value, 20))
			}
		}
		compiled, _ := p.Functions()
		if names := p.Backtrace(compiled, 9); !slices.Equal(names, []string{"INNER", "OUTER"}) {
			t.Errorf("%s: the backtrace is %v", name, names)
		}
		if !slices.Contains(values, "TOP") || values[len(values)-1] != "(1 . 2.5)" {
			t.Errorf("%s: the values are %v", name, values)
		}
		if _, found := Labels(j.Image()).Find("EVAL"); !found {
			t.Errorf("%s has no labels", name)
		}
	}
}

func TestCircularListsEnd(t *testing.T) {
	j := start(t, images.Sys(), "mlisp.sav", "(PROG NIL (SETQ RING (LIST 1)) (RPLACD RING RING) (RPLACA RING RING))\n")
	j.Run()
	p := inspect(t, j)
	ring, _ := p.Value(p.Atom("RING"))
	if got := p.Show(ring, 5); got != "((((…" || len(p.Elements(ring)) != MostObjects || len(p.Pairs(ring)) != MostObjects {
		t.Errorf("it is shown as %s", got)
	}
}

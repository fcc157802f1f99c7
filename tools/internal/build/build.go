// Package build makes the files of SYS: from their sources. It assembles and
// links; everything else it leaves to the machine.
package build

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"pdp10/images"
	"pdp10/lisp16"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/packing"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/asm"
	"pdp10/tools/internal/batch"
	"pdp10/tools/internal/link"
	"pdp10/tools/internal/rel"
	"pdp10/tools/internal/system"
)

// maxInstructions stops a step that a fault in the sources has made endless.
const maxInstructions = 3_000_000_000

type builder struct {
	sys, disk, portable volume.Memory
	native              bool
}

type step struct {
	name string
	do   func(*builder) error
}

var steps = []step{
	{"assembling the kernel and the scanner", (*builder).assemble},
	{"compiling the compiler, by itself interpreted", batchStep("compiler")},
	{"compiling the translator and the run-time functions", batchStep("translator")},
	{"translating the parts that are in MLISP", batchStep("in-mlisp")},
	{"gathering the library", (*builder).gather},
	{"building MLISP, as AIM-135 §4.2 does", dialogueStep("mlisp")},
	{"building MLISPC", dialogueStep("mlispc")},
	{"compiling the portable kit", batchStep("portable")},
	{"gathering it", (*builder).gatherPortable},
	{"compiling LAP and the run-time functions, for MLISP2", batchStep("mlisp2-runtime")},
	{"translating MLISP2 by way of MLISP", typedStep("BACK\x1b", "mlisp2-by-mlisp")},
	{"translating MLISP2 by itself", typedStep("BACK\x1b", "mlisp2-by-itself")},
	{"checking that the two translations are the same", sameStep("first.lsp", "mlisp2.lsp")},
	{"building MLISP2", dialogueStep("mlisp2")},
	{"compiling MLISP 1969 and LISP 3600", batchStep("mlisp69-and-lisp3600")},
	{"compiling LISP 2", batchStep("lisp2")},
	{"gathering the run-time functions of 1969", func(b *builder) error {
		b.sys["util69"] = slices.Concat(b.disk["m69run.lap"], b.disk["setqs"])
		return nil
	}},
	{"building MLIS69", dialogueStep("mlis69")},
	{"building LS3600", dialogueStep("ls3600")},
	{"building LISP2", dialogueStep("lisp2")},
}

// upgrading lets a file of SYS: be loaded into an image of the first format.
const upgrading = "(OR (GETL @*ELEMENT @(SUBR EXPR)) (*LOAD SYS: (UPGRAD . LSP)))\n"

// All builds the files of the folder images, by their paths in it, and names each step on progress.
func All(native bool, progress io.Writer) (map[string][]byte, error) {
	b := &builder{sys: volume.Memory{}, disk: volume.Memory{}, portable: volume.Memory{}, native: native}
	for _, name := range system.SourceNames() {
		data, err := system.Source(name)
		if err != nil {
			return nil, err
		}
		if b.disk[name] = data; slices.Contains(system.Library, name) {
			b.sys[name] = system.Uncommented(data)
		}
	}
	for i, s := range steps {
		fmt.Fprintf(progress, "[%d/%d] %s\n", i+1, len(steps), s.name)
		if err := s.do(b); err != nil {
			return nil, fmt.Errorf("%s: %w", s.name, err)
		}
	}
	files := map[string][]byte{}
	for folder, made := range map[string]volume.Memory{"sys": b.sys, "portable": b.portable} {
		for name, data := range made {
			files[path.Join(folder, name)] = data
		}
	}
	return files, nil
}

// KernelSources returns the files of the kernel, in order.
func KernelSources() (sources []asm.Source, err error) {
	list, err := lisp16.Sources.ReadFile("kernel/files.txt")
	if err != nil {
		return nil, err
	}
	for _, name := range strings.Fields(string(list)) {
		data, err := lisp16.Sources.ReadFile(path.Join("kernel", name))
		if err != nil {
			return nil, err
		}
		sources = append(sources, asm.Source{Name: name, Data: data})
	}
	return sources, nil
}

func (b *builder) assemble() error {
	sources, err := KernelSources()
	if err != nil {
		return err
	}
	kernel, err := asm.Assemble(sources)
	if err != nil {
		return err
	}
	im, err := link.Link([]link.File{{Name: "lisp.rel", Blocks: kernel.Blocks}}, false)
	if err != nil {
		return err
	}
	b.sys["lisp.rel"] = packing.FiveByte.Pack(rel.Encode(kernel.Blocks))
	b.sys["lisp.sav"] = packing.FiveByte.Pack(im.SAV())
	for _, name := range slices.Sorted(maps.Keys(b.disk)) {
		if stem, ok := strings.CutSuffix(name, ".mac"); ok {
			module, err := asm.Assemble([]asm.Source{{Name: name, Data: b.disk[name]}})
			if err != nil {
				return err
			}
			b.disk[stem+".rel"] = packing.FiveByte.Pack(rel.Encode(module.Blocks))
		}
	}
	return nil
}

// gather puts on SYS: what has been made, and makes the files that are several in one.
func (b *builder) gather() error {
	b.disk["utils"] = slices.Concat(b.disk["runfn1.lap"], b.disk["runfn2.lap"], b.disk["setqs"])
	b.sys["grinde.lsp"] = slices.Concat([]byte(upgrading), b.disk["pprint.lsp"], b.disk["grinde.lsp"])
	for _, name := range []string{"macro1.lap", "pprint.lap", "mexpr.lap"} { // MLISP has no way to say this
		b.disk[name] = slices.Concat([]byte(upgrading), b.disk[name])
	}
	// Programs of the period read these files by their names alone, in any radix.
	for name, file := range map[string]string{"smile": "SMILE", "trace": "TRACE", "lap": "LAP", "grin": "GRINDE"} {
		b.sys[name] = []byte("(*LOAD SYS: (" + file + " . LSP))\n")
	}
	for _, name := range system.KitResults {
		b.sys[name] = b.disk[name]
	}
	return nil
}

// gatherPortable gives the portable files the names that the dialogue of AIM-135 §4.2 uses.
func (b *builder) gatherPortable() error {
	for name, parts := range map[string]string{
		"mlisp.lap": "pread pmlisp", "runfn1.lap": "prun1", "runfn2.lap": "prun2", "minit": "minit", "setqs": "setqs",
		"utils": "prun1 prun2 setqs",
	} {
		for part := range strings.FieldsSeq(parts) {
			b.portable[name] = append(b.portable[name], b.disk[part+".lap"]...)
		}
	}
	return nil
}

func (b *builder) config(keys string, transcript io.Writer) monitor.Config {
	return monitor.Config{
		Terminal: monitor.NewPipe(strings.NewReader(keys), transcript), Log: transcript,
		Mounts: map[string][]volume.Volume{"DSK": {b.disk}, "SYS": {b.sys}},
		Epoch:  images.Epoch, Native: b.native, MaxInstructions: maxInstructions,
	}
}

// batchStep runs a task of lisp16/build.lsp. Anything that it prints is a fault.
func batchStep(task string) func(*builder) error { return typedStep("", task) }

// typedStep is a batchStep whose forms load a .REL file, whose name is typed.
func typedStep(keys, task string) func(*builder) error {
	return func(b *builder) error {
		name, forms := system.Section("build.lsp", task, "")
		im, err := image.Parse(b.sys[name+".sav"], "SAV")
		if err != nil {
			return err
		}
		var transcript bytes.Buffer
		work, config := &batch.Job{}, b.config(keys, &transcript)
		work.Prepare(&config)
		job := monitor.NewJob(config)
		defer job.Close()
		if err := work.Run(job, batch.Task{Name: name, Image: im, Forms: forms}, 0); err != nil || len(expected.ReplaceAll(transcript.Bytes(), nil)) > 0 {
			return fmt.Errorf("LISP says:\n%s(%v)", transcript.String(), err)
		}
		return nil
	}
}

// dialogueStep types the dialogue that saves an image.
func dialogueStep(name string) func(*builder) error {
	return func(b *builder) error {
		keys, err := images.Dialogue(name)
		if err != nil {
			return err
		}
		var transcript bytes.Buffer
		job := monitor.NewJob(b.config(keys, &transcript))
		defer job.Close()
		err = job.Run()
		if b.sys[name+".sav"] = b.disk[name+".sav"]; err != nil || b.disk[name+".sav"] == nil || trouble.Match(transcript.Bytes()) {
			return fmt.Errorf("the dialogue went wrong:\n%s(%v)", transcript.String(), err)
		}
		return nil
	}
}

func sameStep(a, b string) func(*builder) error {
	return func(made *builder) error {
		if len(made.disk[a]) == 0 || !bytes.Equal(made.disk[a], made.disk[b]) {
			return fmt.Errorf("%s and %s differ", a, b)
		}
		return nil
	}
}

// expected matches what the loader says, and the warnings from translating a file twice.
var expected = regexp.MustCompile(`\nLOADER \d+K CORE\n|.* REDEFINED\n`)

// trouble matches the messages of the monitor, LISP and the translators.
var trouble = regexp.MustCompile(`(?m)^\?| - [A-Z]+$|^[A-Z0-9.]+:[0-9]+: |EXCEEDED|^UNDEFINED FUNCTION|^ILL MEM REF|^NON-NUMERIC`)

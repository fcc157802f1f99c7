package tests

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// These tests check that a compiled program means what the interpreted one means.

// sameBothWays runs a program interpreted and compiled, and returns the result of the first.
func (f folder) sameBothWays(path, input string) result {
	f.t.Helper()
	want := f.try(input, "exec", path, "--limit", "1e9")
	got := f.try(input, "exec", "--compile", path, "--limit", "1e9")
	if got.out != want.out || got.status != want.status {
		f.t.Errorf("%s\ninterpreted: %v\ncompiled: %v", path, want, got)
	}
	return want
}

// TestOneMeaning has a program for each way in which compiled code could differ. The
// expected output ends in "!" if the program must then fail.
func TestOneMeaning(t *testing.T) {
	for _, c := range []struct{ name, program, want string }{
		{"bare-return.lsp", `(DE F () (PROG () (RETURN))) (DE G () (PROG () (RETURN 3 (PRINT 4)))) (PRINT (LIST (F) (G)))`, "4 (NIL 3)"},
		{"bare-err.lsp", `(DE F (X) (ERRSET (ERR))) (PRINT (F 1))`, "NIL"},
		{"callee-returns.lsp", `(DE LEAVE (X) (RETURN X)) (DE F () (PROG () (LEAVE 1) (RETURN 2))) (PRINT (F))`, "1"},
		{"go-from-lambda.lsp", `(DE F (L) (PROG (N) (MAPC (FUNCTION (LAMBDA (X) (COND ((SETQ N X) (GO OUT))))) L) (RETURN 0) OUT (RETURN N)))
			(PRINT (F @(NIL 5 6)))`, "5"},
		{"return-at-top.lsp", `(PRINT 1) (DE F () (RETURN 2)) (F) (PRINT 3)`, "1 !"},
		{"rebinding.lsp", `(DE CALL (FN N) (FN)) (DE F (N) (CALL (FUNCTION (LAMBDA () N)) 7)) (PRINT (F 1))`, "7"},
		{"context.lsp", `(DE CALL (FN N) (FN)) (DE F (N) (CALL (*FUNCTION (LAMBDA () N)) 7)) (PRINT (F 1))`, "1"},
		{"callers-function.lsp", `(DE G (X) (FN X)) (DE F (FN) (G 1)) (PRINT (F @ADD1))`, "2"},
		{"set.lsp", `(DE BUMP (NAME) (SET NAME 5)) (DE F (K) (BUMP @K) K) (PRINT (F 1))`, "5"},
		{"fexpr-shadows.lsp", `(DF VAL (L) (EVAL (CAR L))) (DE F (L) (VAL L)) (PRINT (F 1))`, "(L)"},
		{"kernel-variable.lsp", `(DE F (*NOPOINT BASE) (PRINT 255.)) (F T 2) (F NIL 10.)`, "11111111 255."},
		{"radix.lsp", `(DECIMAL) (DE F () 20) (PRINT (F)) (OCTAL) (PRINT (PLUS (F) 10))`, "20. 34"},
		{"redefined.lsp", `(DE F () 1) (DE G () (F)) (PRINT (G)) (DE F () 2) (PRINT (G))`, "1 2"},
		{"redefined-inside.lsp", `(DE F () 1) (DE G () (F)) (DE H () (DE F () 2)) (PRINT (G)) (H) (PRINT (G))`, "1 2"},
		{"macro-again.lsp", `(DM M (L) 1) (DE F () (M)) (PRINT (F)) (DM M (L) 2) (PRINT (F))`, "1 2"},
		{"macro-with-state.lsp", `(SETQ N 0) (DM NEXT (L) (SETQ N (ADD1 N))) (DE F () (NEXT)) (PRINT (LIST (F) (F)))`, "(1 2)"},
		{"definition-as-data.lsp", `(DE F (X) X) (PRINT (GET @F @EXPR))`, "(LAMBDA (X) X)"},
		{"declare.lsp", `(DECLARE (SPECIAL N) (SETQ N 4)) (DE F () N) (PRINT (F))`, "4"},
		{"new-array.lsp", `(DE F (N) (ARRAY A T N) (STORE (A (SUB1 N)) N) (A (SUB1 N))) (PRINT (LIST (F 2) (F 7)))`, "(2 7)"},
		{"own-xcons.lsp", `(DE XCONS (X Y) 0) (DE F (X Y) (CONS Y X)) (PRINT (F 1 2))`, "(2 . 1)"},
		{"own-ncons.lsp", `(DE NCONS (X) 0) (DE F (X Y) (LIST Y X)) (PRINT (F 1 2))`, "(2 1)"},
		{"too-few.lsp", `(DE F (X Y) X) (DE G () (F 1)) (PRINT (ERRSET (G) NIL)) (PRINT (MAPCAR @F @(1)))`, "NIL !"},
		{"too-many.lsp", `(DE AP (FN) (FN 1 2)) (DE G () (AP (FUNCTION (LAMBDA (X) X)))) (PRINT (G))`, "!"},
		{"unused-error.lsp", `(DE F (X) (ADD1 X) 1) (PRINT (F @A))`, "!"},
		{"lap-inside.lsp", "(DECIMAL) (LAP EIGHTS SUBR) (MOVEI 1 (QUOTE 10)) (POPJ P) NIL (DE F () (EIGHTS)) (PRINT (F))", "8."},
		{"small.lsp", `(de f (x) (add1 x)) (print (f 1))`, "2"},
		{"unset.mli", `BEGIN SPECIAL TOTAL; EXPR ADD (N); TOTAL ← TOTAL CONS N; PRINT 1; ADD(2); PRINT 3 END.`, "1 !"},
		{"template.mli", `BEGIN EXPR SPLIT (P); BEGIN NEW A, B; P ←⊗ <1, 2>; RETURN <B, A> END; PRINT SPLIT('(A B)) END.`, "(2 1)"},
		{"queue.mli", `BEGIN NEW Q; Q ← <3>; FOR NEW N IN Q DO IF N ≠ 0 THEN NCONC(Q, <N - 1>); PRINT Q END.`, "(3 2 1 0)"},
		{"queue.m69", `BEGIN NEW Q, N; Q := <3>; FOR N IN Q DO IF N GREATERP 0 THEN NCONC(Q, <N - 1>); PRINT(Q) END.`, "(3 2 1 0)"},
		{"later-use.m2", `EXPR F (X); G(); EXPR G (); 1; PRINT F(5); EXPR G (); X; PRINT F(5); _EOF_`, "1 5"},
		{"later-name.m2", `EXPR F (X, V); EVAL V; PRINT F(5, 1); PRINT F(5, 'X); _EOF_`, "1 5"},
		{"later-return.m2", `EXPR F (G); BEGIN G(); RETURN 1 END; PRINT F('GC); PRINT F(FUNCTION(LAMBDA (); RETURN 2)); _EOF_`, "1 2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			f := newFolder(t)
			r := f.sameBothWays(f.write(c.name, c.program), "")
			if r.status != 0 {
				r.out += " !"
			}
			if fold(r.out) != c.want {
				t.Errorf("want %s; got %v", c.want, r)
			}
		})
	}
}

func TestSharedCompiledFaults(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(shared(t, "faults/compiled"), "*"))
	for _, path := range paths {
		newFolder(t).sameBothWays(path, "")
	}
}

// dynamicKinds has, for each way of reaching a variable or a PROG at run time, the
// definitions that it needs and the forms that use it. #x stands for any form.
var dynamicKinds = []struct {
	prelude string
	forms   []string
}{
	{"(DE LEAVE (Y) (RETURN Y)) (DE SKIP () (GO PAST))", []string{"(PROG (Y) #x (LEAVE #x) #x)", "(PROG (X) #x (SKIP) (RETURN 0) PAST (RETURN #x))"}},
	{"", []string{"(PROG () (MAPC (FUNCTION (LAMBDA (Z) (COND (Z (RETURN #x))))) (LIST #x #x)))", "(PROG () (RETURN))", "(PROG () (RETURN #x #x))",
		"(PROG (Y) (MAPC (FUNCTION (LAMBDA (Z) (SETQ Y Z) (COND (Z (GO OUT))))) (LIST #x #x)) (RETURN X) OUT (RETURN Y))"}},
	{"(DF UNLESS (Y) (COND ((NULL (EVAL (CAR Y))) (EVAL (CADR Y)))))", []string{"(UNLESS #x #x)", "(PROG () (UNLESS #x (RETURN #x)) (RETURN X))"}},
	{"(DE CALL (FN X) (FN X))", []string{"(CALL (FUNCTION (LAMBDA (Z) #x)) #x)", "(CALL (*FUNCTION (LAMBDA (Z) #x)) #x)", "(CALL (FUNCTION (LAMBDA () 1)) #x)"}},
	{"(DE RUN (FN Y) (APPLY FN (LIST Y)))", []string{"(RUN @(LAMBDA (Z) #x) #x)", "(RUN @NCONS #x)"}},
	{"(DE VALUE-OF (NAME Y) (EVAL NAME)) (DE ASSIGN (NAME Z) (SET NAME Z))", []string{"(VALUE-OF @X #x)", "(VALUE-OF @Y #x)", "(ASSIGN @X #x)"}},
	{"(DE SEE () (CONS X Y))", []string{"(SEE)", "(ERRSET NEVER-SET NIL)", "(ERRSET (SEE #x) NIL)"}},
	{"", []string{"((LAMBDA (BASE) (EXPLODE 64.)) (COND (#x 2) (T 10.)))", "((LAMBDA (IBASE) (READLIST @(1 0))) 5)", "100"}},
	{"(SETQ TICKS 0) (DM TICK (L) (SETQ TICKS (ADD1 TICKS))) (DM WHICH (L) @X) (DE PICK (X Y) X)", []string{"(TICK)", "(WHICH)", "(PICK #x #x)"}},
}

// dynamicProgram uses only two kinds, so that what the compiler does for one does not hide a fault in another.
func dynamicProgram(seed uint64) string {
	r := rand.New(rand.NewPCG(seed, 21))
	first, second := dynamicKinds[int(seed)%len(dynamicKinds)], dynamicKinds[r.IntN(len(dynamicKinds))]
	if seed < uint64(2*len(dynamicKinds)) {
		second = first
	}
	plain := []string{"X | Y | NIL | 12 | @A", "(CONS #x #x)", "(SETQ X #x)", "((LAMBDA (Y) #x) #x)", "(COND (#x #x) (T #x))"}
	g := grammar{'x': slices.Concat(plain, first.forms, second.forms)}
	program, calls := first.prelude+"\n"+second.prelude+"\n", ""
	for i := range 12 {
		program += []string{"", "", "(DECIMAL)", "(SETQ IBASE 8.)"}[r.IntN(4)]
		program += fmt.Sprintf("(DE G%d (X Y) (LIST %s X Y))\n", i, g.expand(r, "#x", 3))
		calls += fmt.Sprintf("(PRINT (ERRSET (G%d 11 @B) NIL))\n", i)
	}
	if strings.Contains(program, "(DM WHICH") {
		calls += "(DM WHICH (L) @Y) (DE PICK (X Y) Y)\n" + calls
	}
	return program + calls
}

func TestDynamicProgramsAgreeWhenCompiled(t *testing.T) {
	for seed := range uint64(70) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			f, program := newFolder(t), dynamicProgram(seed)
			if r := f.sameBothWays(f.write("p.lsp", program), ""); t.Failed() || strings.Count(r.out, "\n((") < 3 {
				t.Errorf("%s\n%v", program, r)
			}
		})
	}
}

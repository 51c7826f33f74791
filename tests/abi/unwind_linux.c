/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * A backtrace gets from every kernel to its caller, with the caller's stack and registers. x86-64
 * is stopped at each instruction, by the trap flag. AArch64 has no such flag, and is stopped where
 * it first writes to a missing row, as in a crash.
 */

#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): it names the registers */

#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <unwind.h>

#include "conversion.h"
#include "expect.h"
#include "kernel_calls.h"

/* What a kernel must give back. */
typedef struct Caller {
    uintptr_t address, stack, saved[2];
} Caller;

static const KernelCall *running;
static Caller expected;
static volatile int stops;

#ifdef __x86_64__
static const int dwarf_numbers[2] = { 3, 6 }; /* rbx, rbp */
#else
static const int dwarf_numbers[2] = { 64 + 8, 64 + 15 }; /* d8, d15 */
#endif

typedef struct Walk {
    bool has_passed_kernel;
    Caller found;
} Walk;

static _Unwind_Reason_Code visit_frame(struct _Unwind_Context *frame, void *argument)
{
    Walk *walk = argument;
    if (!walk->has_passed_kernel) {
        walk->has_passed_kernel = _Unwind_GetRegionStart(frame) == (uintptr_t)running->function;
        return _URC_NO_REASON;
    }
    walk->found.address = _Unwind_GetIP(frame);
    walk->found.stack = _Unwind_GetCFA(frame);
    for (int i = 0; i < 2; i++)
        walk->found.saved[i] = _Unwind_GetGR(frame, dwarf_numbers[i]);
    return _URC_END_OF_STACK;
}

static void check_backtrace(uintptr_t address)
{
    Walk walk = { 0 };
    _Unwind_Backtrace(visit_frame, &walk);
    if (memcmp(&walk.found, &expected, sizeof(expected)) != 0)
        FAIL("the backtrace is lost %d bytes into %s",
             (int)(address - (uintptr_t)running->function), running->name);
    stops++;
}

#ifdef __x86_64__

#define STOP_SIGNAL SIGTRAP
#define TRAP_FLAG   0x100

static void on_stop(int number, siginfo_t *info, void *context)
{
    (void)number, (void)info;
    greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
    const uintptr_t address = registers[REG_RIP];

    registers[REG_EFL] |= TRAP_FLAG;
    if (address == (uintptr_t)running->function) {
        const uintptr_t *stack;
        memcpy(&stack, &registers[REG_RSP], sizeof(stack));
        expected =
            (Caller){ *stack, (uintptr_t)(stack + 1), { registers[REG_RBX], registers[REG_RBP] } };
    }
    if (address == expected.address)
        registers[REG_EFL] &= ~TRAP_FLAG;
    else if (expected.address)
        check_backtrace(address);
}

static void run_and_stop(const KernelCall *call)
{
    raise(SIGTRAP);
    call->function(&call->arguments, 1);
}

#else

#define STOP_SIGNAL SIGSEGV

static sigjmp_buf after_fault;

static void on_stop(int number, siginfo_t *info, void *context)
{
    (void)number, (void)info;
    const mcontext_t *registers = &((ucontext_t *)context)->uc_mcontext;
    expected.address = registers->regs[30];
    check_backtrace(registers->pc);
    siglongjmp(after_fault, 1);
}

static void run_and_stop(const KernelCall *call)
{
    CscArguments arguments = call->arguments;
    memset(arguments.dst, 0, sizeof(arguments.dst));
    if (sigsetjmp(after_fault, 1))
        return;
    expected.saved[0] = 8;
    expected.saved[1] = 15;
    __asm__ volatile("fmov d8, %1; fmov d15, %2; mov x9, sp; str x9, %0"
                     : "=m"(expected.stack)
                     : "r"(expected.saved[0]), "r"(expected.saved[1])
                     : "x9", "d8", "d15");
    call->function(&arguments, call->width);
}

#endif

static void check_call(const KernelCall *call)
{
    running = call;
    expected = (Caller){ 0 };
    stops = 0;
    run_and_stop(call);
    if (!stops)
        FAIL("%s was never stopped", call->name);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    const struct sigaction action = { .sa_sigaction = on_stop, .sa_flags = SA_SIGINFO };
    sigaction(STOP_SIGNAL, &action, NULL);
    check_kernels(check_call, tier);
    return 0;
}

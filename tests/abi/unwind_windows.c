/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From each instruction of every kernel, Win64's unwinder finds the caller and its registers. */

#include <stdbool.h>
#include <string.h>
#include <windows.h>

#include "conversion.h"
#include "expect.h"
#include "kernel_calls.h"

#define TRAP_FLAG 0x100

static const KernelCall *running;
static CONTEXT caller;
static volatile int stops;

static bool is_caller(const CONTEXT *found)
{
    return found->Rip == caller.Rip && found->Rsp == caller.Rsp && found->Rbx == caller.Rbx &&
           found->Rbp == caller.Rbp && found->Rsi == caller.Rsi && found->Rdi == caller.Rdi &&
           memcmp(&found->FltSave.XmmRegisters[6], &caller.FltSave.XmmRegisters[6],
                  10 * sizeof(M128A)) == 0;
}

static void check_backtrace(CONTEXT context)
{
    const int offset = (int)(context.Rip - (uintptr_t)running->function);
    DWORD64 base, frame;
    void *handler_data;
    RUNTIME_FUNCTION *entry = RtlLookupFunctionEntry(context.Rip, &base, NULL);
    if (entry)
        RtlVirtualUnwind(0, base, context.Rip, entry, &context, &handler_data, &frame, NULL);
    if (!is_caller(&context))
        FAIL("the backtrace is lost %d bytes into %s", offset, running->name);
    stops++;
}

static LONG WINAPI on_stop(EXCEPTION_POINTERS *exception)
{
    CONTEXT *context = exception->ContextRecord;
    if (exception->ExceptionRecord->ExceptionCode != EXCEPTION_SINGLE_STEP)
        return EXCEPTION_CONTINUE_SEARCH;

    if (context->Rip == (uintptr_t)running->function) {
        const DWORD64 *stack;
        memcpy(&stack, &context->Rsp, sizeof(stack));
        caller = *context;
        caller.Rip = *stack;
        caller.Rsp += sizeof(*stack);
    }
    if (context->Rip != caller.Rip) {
        if (caller.Rip)
            check_backtrace(*context);
        context->EFlags |= TRAP_FLAG;
    }
    return EXCEPTION_CONTINUE_EXECUTION;
}

static void check_call(const KernelCall *call)
{
    running = call;
    caller.Rip = 0;
    stops = 0;
    RaiseException(EXCEPTION_SINGLE_STEP, 0, 0, NULL);
    csc_checked_call(&call->arguments, 1, call->function);
    if (!stops)
        FAIL("%s was never stopped", call->name);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    AddVectoredExceptionHandler(1, on_stop);
    check_kernels(check_call, tier);
    return 0;
}

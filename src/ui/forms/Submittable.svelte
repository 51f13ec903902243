<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { InputError } from '../../domain/input-error';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import { messageOf } from '../kit/toast.svelte';

  interface Props {
    action?: string;
    danger?: boolean;
    /** Keeps the button in view on a long form. */
    sticky?: boolean;
    /** Lets a field outside the form submit it. */
    id?: string;
    /** Whatever it throws is shown above the button. */
    onsubmit: () => unknown;
    children: Snippet;
  }

  const { action = 'Save', danger, sticky, id, onsubmit, children }: Props = $props();
  let failure = $state<string>();
  let busy = $state(false);
  let form: HTMLFormElement;

  /** A half-typed date reads as empty, which would quietly drop a deadline or make a pause endless. */
  function refuseHalfTyped(): void {
    const input = [...form.querySelectorAll('input')].find(({ validity }) => validity.badInput);
    if (!input) return;
    input.focus();
    throw new InputError(
      `${input.labels?.[0].textContent}: This ${input.type} is incomplete, or does not exist.`,
    );
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    busy = true;
    failure = undefined;
    try {
      refuseHalfTyped();
      await onsubmit();
    } catch (error) {
      failure = messageOf(error);
      await tick();
      form?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
    } finally {
      busy = false;
    }
  }
</script>

<form {id} class="stack" novalidate bind:this={form} onsubmit={submit} oninput={() => (failure = undefined)}>
  {@render children()}
  <div class="stack tight" class:sticky>
    {#if failure}<Notice tone="danger" title="Nothing was changed"><p>{failure}</p></Notice>{/if}
    <Button type="submit" variant={danger ? 'danger' : 'primary'} wide aria-busy={busy}>{action}</Button>
  </div>
</form>

<script lang="ts">
  import type { Replaced } from '../../../storage/schema';
  import FormSheet from '../../forms/FormSheet.svelte';
  import { describeInstant } from '../../kit/format';
  import { describeHistory } from './wording';
  import { undo } from './undoable';

  const { replaced, onclose }: { replaced: Replaced; onclose: () => void } = $props();
</script>

<FormSheet title="Go back to your earlier data?" action="Go back" onsubmit={undo} {onclose}>
  <p>
    Allot returns to how it was on {describeInstant(replaced.takenAt)}: {describeHistory(
      replaced.days,
    ).toLowerCase()}.
  </p>
  <p class="small soft">What is here now is set aside in its place, so you can change your mind.</p>
</FormSheet>

<script lang="ts">
  import { readFacts } from '../../../storage';
  import Card from '../../kit/Card.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Working from '../../kit/Working.svelte';
  import { app } from '../../state/app.svelte';
  import { createJob } from '../../state/job.svelte';
  import SaveButton from '../files/SaveButton.svelte';

  const job = createJob('exportLp');

  async function prepare(): Promise<string | undefined> {
    const stored = await readFacts();
    return stored && job.start({ facts: stored.facts, today: app.today, previous: stored.plan });
  }
</script>

<Card>
  <p class="small soft">
    The whole horizon as one MILP in CPLEX LP format, so that Gurobi, CBC or HiGHS can check the plan.
  </p>
  <!-- A model that waits for its second tap is of the settings that it was made from. -->
  {#key app.settings}<SaveButton subject="model" extension="lp" {prepare}>
      Download the LP file
    </SaveButton>{/key}
  {#if job.running}<Working label="Writing the model" {job} />{/if}
  {#if job.error}<Notice tone="danger"><p>{job.error}</p></Notice>{/if}
</Card>

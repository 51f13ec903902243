import { mount } from 'svelte';
import './kit/base.css';
import { formatWeekday } from './kit/format';
import App from './shell/App.svelte';
import { openApp } from './state/app.svelte';
import { whenSettled } from './state/idle';
import { listenForInstall } from './state/install.svelte';
import { keepOfflineAndUpToDate } from './state/updates.svelte';

// index.html has told a browser that is too old.
if (document.body.id !== 'too-old') {
  const opened = openApp();
  listenForInstall();
  mount(App, { target: document.body });
  // The first use of a locale is slow, so it is got over with while the database opens.
  setTimeout(() => formatWeekday('mon'));
  void keepOfflineAndUpToDate();
  // The first paint is of an empty page, so this waits for the first read, which brings the day.
  void opened.then(() =>
    whenSettled(async () => (await import('./settings/data/daily-snapshot.svelte')).keepDailySnapshots()),
  );
}

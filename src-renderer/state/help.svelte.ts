/** The help panel: closed, at its list of topics, or at one topic. */
class Help {
  open = $state(false);
  topic = $state<string>();

  show(topic?: string): void {
    this.topic = topic;
    this.open = true;
  }

  close(): void {
    this.open = false;
  }
}

export const help = new Help();

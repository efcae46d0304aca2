// All that the app sees of GitHub. It uses only `fetch` and web streams.
import type { IssuesEvent } from '@octokit/webhooks-types';
import { type Activity, toActivity } from './activity.js';
import { type Issue, toIssue, toPatch } from './issue.js';
import { mapEach, parseLines } from './ndjson.js';

export class Client {
  constructor(private readonly baseUrl: string) {}

  async getIssue(number: number): Promise<Issue> {
    const response = await this.request(`/issues/${number}`);
    return toIssue(await response.json());
  }

  async saveIssue(issue: Issue): Promise<Issue> {
    const response = await this.request(`/issues/${issue.number}`, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(toPatch(issue)),
    });
    return toIssue(await response.json());
  }

  async streamActivity(count: number): Promise<ReadableStream<Activity>> {
    const { body } = await this.request(`/events?count=${count}`);
    if (!body) throw new Error('/events has no body');
    return body
      .pipeThrough(new TextDecoderStream())
      .pipeThrough(parseLines<IssuesEvent>())
      .pipeThrough(mapEach(toActivity));
  }

  private async request(path: string, init?: RequestInit): Promise<Response> {
    const response = await fetch(this.baseUrl + path, init);
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return response;
  }
}

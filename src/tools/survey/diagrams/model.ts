import type { SurveyItem } from '../../../formats/project/project.js';
import type { AlignmentError } from '../../../geometry/language/error.js';
import { chordFor } from '../../../geometry/surveys/chord-choice.js';
import type { SolvedTrack, ToolContext } from '../../tool.js';
import { lastResult } from '../../ui/last-result.js';
import { surveyBeside } from '../beside.js';
import { excludedMask, keptPoints, runsOf } from '../exclusions.js';
import type { Range } from './plots/columns.js';
import { curvatureLane, rideLane, slewLane, versineLane, type Lane } from './lanes.js';
import { curvatureOf } from './measured.js';
import { Navigation } from './plots/navigation.js';
import { alongSurvey, alongTrack, type Profile } from './profile.js';
import { deviationLane, tangentIn, type Tangent } from './tangent.js';

/** With more points than this, the diagrams wait for a pause in the editing, of this many milliseconds. */
const [MOST_LIVE_POINTS, PAUSE] = [50_000, 250];

/** The chord that track staff use most, in metres. */
const VERSINE_CHORD = 20;

/** What the operator has chosen to see, and the diagrams that follow from it and from the project. */
export class Diagrams {
  upper: 'curvature' | 'versines' = 'curvature';
  lower: 'slews' | 'ride' = 'slews';
  /** As typed, for each of the upper diagrams. */
  chords: { curvature?: number; versines?: number } = {};
  navigation = new Navigation();
  /** While a tangent is being fitted: as it was before its range was trimmed. */
  firstTangent: Tangent | undefined;
  #along: string | undefined;
  #selected: string | undefined;
  #tracks: readonly SolvedTrack[];
  #waiting: { tracks: readonly SolvedTrack[]; timer: ReturnType<typeof setTimeout> } | undefined;
  readonly #profile = lastResult<Profile>();
  readonly #excluded = lastResult<{ mask: Uint8Array; bands: Range[] }>();
  readonly #curvature = lastResult<Float64Array | AlignmentError | undefined>();
  readonly #tangent = lastResult<Tangent | undefined>();
  readonly #chord = lastResult<number>();
  readonly #hasSlews = lastResult<boolean>();
  readonly #lanes = [lastResult<Lane>(), lastResult<Lane>()];

  constructor(readonly context: ToolContext) {
    this.#tracks = context.tracks;
  }

  get choices(): (SolvedTrack | SurveyItem)[] {
    return [...this.context.project.surveys, ...this.#tracks];
  }

  /** The track or the survey along which the diagrams are drawn. */
  get along(): SolvedTrack | SurveyItem | undefined {
    return this.choices.find(({ id }) => id === this.#along);
  }

  choose(id: string | undefined): void {
    if (id === this.#along) return;
    const { width } = this.navigation;
    this.#along = id;
    this.navigation = Object.assign(new Navigation(), { width });
  }

  #followTracks(): void {
    const { context } = this;
    const { tracks, project } = context;
    if (tracks === this.#tracks || tracks === this.#waiting?.tracks) return;
    this.dispose();
    const take = (): void => {
      this.#tracks = tracks;
      context.update();
    };
    const isLarge = project.surveys.some(({ points }) => points.length > MOST_LIVE_POINTS);
    if (isLarge && project !== context.committed) this.#waiting = { tracks, timer: setTimeout(take, PAUSE) };
    else this.#tracks = tracks;
  }

  /** Catches up with the project. Diagrams of a track follow the selection; those of a survey stay with it. */
  refresh(): void {
    this.#followTracks();
    const { along, choices } = this;
    const selected = this.#tracks.find(({ id }) => id === this.context.selection?.track)?.id;
    const follows = !along || ('alignment' in along && selected !== this.#selected);
    const visible = choices.findLast((item) => 'points' in item && !item.hidden) ?? this.#tracks.at(0) ?? choices.at(0);
    if (follows) this.choose(selected ?? (along ?? visible)?.id);
    this.#selected = selected;
    if (this.along) this.navigation.length = this.profile.length;
    if (!this.navigation.ends) this.firstTangent = undefined;
  }

  get profile(): Profile {
    const along = this.along!;
    const { project } = this.context;
    if ('alignment' in along) {
      return this.#profile([along, ...project.surveys], () => alongTrack(along, surveyBeside(project, along)));
    }
    const tracks = this.#tracks.filter(({ design }) => !design.hidden);
    return this.#profile([along, ...tracks], () => alongSurvey(along, tracks));
  }

  /** Which of the profile's points are excluded, and the stretches of the axis that they cover. */
  get excluded(): { mask: Uint8Array; bands: Range[] } {
    const { profile } = this;
    return this.#excluded([profile], () => {
      const { survey, index, x } = profile;
      const all = survey && excludedMask(survey);
      const mask = new Uint8Array(index.length).map((_, i) => all![index[i]]);
      return { mask, bands: runsOf(mask).map(([first, last]) => [x[first], x[last]]) };
    });
  }

  /** The chord that is used while none is typed. */
  get usualChord(): number {
    const { survey } = this.profile;
    if (this.upper === 'versines' || !survey) return VERSINE_CHORD;
    const kept = keptPoints(survey);
    return this.#chord([kept], () => chordFor(kept));
  }

  get tangent(): Tangent | undefined {
    const { profile, navigation } = this;
    return (
      this.firstTangent &&
      this.#tangent([profile, navigation.ends], () => tangentIn(profile, navigation.marked!, this.excluded.mask))
    );
  }

  /** The lower diagrams that have something to show. */
  get lowerChoices(): Diagrams['lower'][] {
    const { profile } = this;
    const hasSlews = this.#hasSlews([profile], () => profile.offset.some((offset) => !Number.isNaN(offset)));
    return hasSlews ? ['slews', 'ride'] : 'alignment' in this.along! ? ['ride'] : [];
  }

  get #upperLane(): Lane {
    const { context, profile, upper } = this;
    const { survey } = profile;
    const typed = this.chords[upper];
    const chord = typed && typed > 0 ? typed : this.usualChord;
    const span = upper === 'versines' ? chord / 2 : chord;
    const curvature = this.#curvature(
      [survey?.points, survey?.excluded, span],
      () => survey && curvatureOf(survey, span),
    );
    return this.#lanes[0]([profile, curvature, upper, chord, context.locale], () =>
      upper === 'versines'
        ? versineLane(context, profile, chord, curvature)
        : curvatureLane(context, profile, curvature),
    );
  }

  get lanes(): Lane[] {
    const { context, profile, tangent, lowerChoices } = this;
    const { mask } = this.excluded;
    const lower = lowerChoices.includes(this.lower) ? this.lower : lowerChoices.at(0);
    if (!tangent && !lower) return [this.#upperLane];
    const lane = this.#lanes[1]([profile, tangent ?? lower, this.#tracks, context.locale], () => {
      if (tangent) return deviationLane(context, profile, mask, tangent, this.firstTangent!);
      return lower === 'slews' ? slewLane(context, profile, mask) : rideLane(context, profile, this.#tracks);
    });
    return [this.#upperLane, lane];
  }

  /** One undo step, which leaves a tool's preview a preview. */
  editSurvey(change: Partial<SurveyItem>): void {
    const { context } = this;
    const { project, committed } = context;
    const { id } = this.profile.survey!;
    const surveys = committed.surveys.map((survey) => (survey.id === id ? { ...survey, ...change } : survey));
    context.commit({ ...committed, surveys });
    if (project !== committed) context.preview({ ...project, surveys });
  }

  dispose(): void {
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
  }
}

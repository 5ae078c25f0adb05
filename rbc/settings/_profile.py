"""A profile: how an RBC behaves where the specifications leave a choice.

The defaults are the plain, safe reading of Subset-026. Distances are in metres, times in seconds
and speeds in km/h.
"""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rbc.settings._texts import Texts
from rbc.settings._values import (
    Carrier,
    Metres,
    Moment,
    Options,
    Seconds,
    Speed,
    TimerSeconds,
    Unlimited,
    WholeSeconds,
)


class SessionOptions(Options):
    keep_alive: Seconds = 8
    """Longest silence towards a train before an empty message 24."""
    repeat: Seconds = 3
    """Period at which a message is repeated until the train acknowledges it."""
    timeout: Seconds = 300
    """A train that is not heard for this long is forgotten."""
    lost_time: Annotated[int, Field(ge=0, le=86_400)] = 0
    """For so much longer it is shown as lost, with its last position, data and alarms."""
    termination_wait: Seconds | Unlimited = "unlimited"
    """How long a train has to obey the order to end its session, before it is forgotten."""
    ended_for: frozenset[Literal["system_failure", "missing_start", "wrong_level"]] = frozenset()
    """The reports that bring that order: one in SF, a first in Stand By without message 157, and
    one from level 2 track by a train that has not changed level."""
    report_period: WholeSeconds = 5
    """T_CYCLOC: how often trains report their position."""
    request_ahead: WholeSeconds = 30
    """T_MAR: how long before it must brake a train asks for a longer authority."""
    request_period: WholeSeconds = 20
    """T_CYCRQST: how often it asks again."""


class MissionOptions(Options):
    accept_unknown_position: bool = True
    """Whether a train that cannot be located is accepted (41) or rejected (40)."""
    staff_responsible_distance: Metres | Unlimited = 2000
    """D_SR: how far such a train may run to find a balise group."""
    track_ahead_free: bool = False
    """Whether the driver must confirm a free track (34, 149) to go from SR to Full Supervision."""
    start: Literal["full_supervision", "on_sight", "track_ahead_free"] = "full_supervision"
    """How a first authority deals with the track up to the next marker: it takes it as free, makes
    it On Sight, or asks the driver (34), even before Start."""
    start_window: Metres | Unlimited = "unlimited"
    """How near to the next marker a train must be to get its first authority."""
    start_needs: frozenset[Literal["plain_track", "onward_route"]] = frozenset()
    """What else that takes: no points or level crossing up to that marker, and a way past it."""
    on_sight_waiver: Annotated[int, Field(ge=0, le=86_400)] = 0
    """For so long after a mission ended in FS before a starting marker, the next begins in FS."""
    waiver_from: Literal["end_of_mission", "arrival"] = "end_of_mission"
    """Whether that time runs from there, or from when the train was wholly on its one section."""
    resumes_full_supervision: bool = False
    """Whether a train that opens a new session where it last reported FS begins in FS again."""
    ties_signals: bool = False
    """Whether a mission that ends in FS keeps that engine from a new authority at the marker ahead,
    until the section past that marker has been occupied and cleared."""
    upgrade_at_markers: bool = False
    """Whether a train leaves SR only in a marker's window, for an authority past that marker."""
    upgrade_at_virtual_groups: Literal["unasked", "on_request"] = "unasked"
    """Whether a train in SR that a virtual balise group locates must ask for its authority (132).
    At its next group it gets one in any case."""
    shifted_reference: bool = True
    """Whether a train short of its LRBG gets message 33, or SR until it has passed that group."""
    staff_responsible_when_located: bool = False
    """Whether Start is answered with SR whenever no authority is possible."""
    check_running_number: bool = False
    """Whether a train that is not located gets SR only if traffic management has its running
    number on an occupied section."""
    refused_distance: Metres | Literal["none"] = "none"
    """D_SR of the token answer to Start when that check fails."""
    balise_list: bool | Literal["in_stations"] = False
    """Whether that check also gives packet 63: the groups up to the end of the departure route. A
    station track is a section with a starting marker."""
    max_train_length: Annotated[int, Field(ge=1, le=4095)] = 4095
    """Train data with a greater length is refused."""


class AuthorityOptions(Options):
    max_length: Annotated[int, Field(ge=500, le=200_000)] = 10_000
    """Furthest that an authority reaches ahead of its train."""
    max_blocks: Annotated[int, Field(ge=2, le=30)] | Unlimited = "unlimited"
    """Most block sections in an authority, counting from the one under the train's rear."""
    max_mode_profiles: Annotated[int, Field(ge=1, le=3)] = 3
    """Most On Sight areas in an authority."""
    linking_reaction: Literal["trip", "service_brake", "none"] = "service_brake"
    """What a train does when it misses a linked balise group."""
    linking_accuracy: Annotated[int, Field(ge=0, le=63)] = 0
    """The least Q_LOCACC. A balise group's own accuracy is sent if it is greater."""
    extension: Literal["unasked", "on_request"] = "unasked"
    """Whether an authority grows as soon as it can, or only in answer to message 132."""
    bare_danger_point: bool = True
    """Whether a marker with no danger point beyond it is sent with one at distance 0."""
    needs_overlap: bool = False
    """Whether a route whose overlap is not clear can be entered only On Sight. Otherwise it is
    given in Full Supervision, without the overlap."""
    withdraw_overlap: bool = False
    """Whether a timed overlap is taken back once the train stands within its timer's reach."""
    repeated_after: frozenset[Literal["outage", "shifted_reference", "entry"]] = frozenset()
    """When an authority is sent again unchanged: at the first report after a radio outage, once the
    train has passed an LRBG that lay ahead, and once it has entered level 2."""


class RestrictionOptions(Options):
    carrier: Carrier = "authority"
    """What carries packet 65. A message 24 is acknowledged before the authority that needs it."""
    beside_closed_track: Speed | Literal["none"] = "none"
    """The TSR that the RBC sets by itself alongside a section that is out of service."""


class OnSightOptions(Options):
    enter: Literal["at_once", "in_window"] = "at_once"
    """When an authority grows into an On Sight route: at once and unasked, or on a request from the
    window of its entry marker."""
    leave: Literal["at_once", "in_window"] = "in_window"
    """When it grows beyond one, or beyond the On Sight of a start: at once, or from the window of
    its exit marker."""
    begins: Literal["marker", "joint"] = "marker"
    """Where the mode area of such a route begins."""
    from_own_section: bool = False
    """Whether a train that runs in such a route is sent its mode area only from the joint behind
    its front, where its LRBG lies further back."""
    acknowledgement: Metres = 300
    """L_ACKMAMODE."""
    acknowledgement_from_marker: bool = False
    """Whether the distance from the marker to the joint is added to it."""
    restrictions_first: bool = False
    """Whether the train must acknowledge the TSRs on such a route before it gets the route."""
    avoids: frozenset[Literal["no_stopping", "trains"]] = frozenset()
    """No such route is given over a non-stopping area, or a section where a train has reported."""


class ShorteningOptions(Options):
    offset: Annotated[int, Field(ge=0, le=100)] = 0
    """How far short of a released route's marker message 9 ends."""
    waits_for_authority: bool = True
    """If the signal goes to stop with the request: whether message 9 waits until the shorter
    authority is acknowledged, or goes just before it."""
    authority_after: frozenset[Literal["granted", "refused"]] = frozenset()
    """The answers after which the authority is sent once more."""


class EmergencyOptions(Options):
    shadow_margin: Metres = 50
    """How far before an occupied section its conditional stop lies. It must exceed the width of a
    train's confidence interval there, or trains stop for their own occupation."""
    marker_margin: Metres | Literal["none"] = "none"
    """For the first section past a marker, how far before that marker the stop lies instead. The
    shorter authority that may follow it ends there too."""
    trust_position: bool = True
    """Whether that stop is spared a train whose reported front is already in the section."""
    after_acceptance: Literal["hold", "shorten", "stop"] = "hold"
    """An accepted conditional stop holds until the section clears, gives way to a shorter authority
    once the train stands, or is followed by an unconditional stop."""
    inside_route: Literal["shorten", "stop"] = "shorten"
    """What an obstruction before the next marker brings: a shorter authority, or message 16."""
    ended_by_override: bool = False
    """Whether the stops that a train has answered end without message 18 when it overrides."""
    identities: Literal["counting", "lowest"] = "counting"
    """NID_EM counts up from 1, or is the lowest free one from 0."""


class EntryOptions(Options):
    announcement: frozenset[Carrier] = frozenset({"authority"})
    """What carries packet 41 into level 2. With neither, balises must."""
    acknowledgement: Metres = 200
    """L_ACKLEVELTR."""
    waits_for_group: bool = False
    """Whether the first authority waits for the balise group whose `entry` step is `announce`."""
    waits_for_report: bool = False
    """Whether, once the border signal has opened, that authority waits for the next report."""
    consents: Literal["none", "before_authority", "after_authority"] = "none"
    """Whether the interlocking gets entry consents, and when CCON comes."""
    section_timer: TimerSeconds | Literal["none"] = "none"
    """T_SECTIONTIMER of the part past the border. The authority is repeated in half that time."""
    repeat_at_groups: bool = False
    """Whether the authority is sent again for each new LRBG before the border."""
    cancellation_time: Seconds | Literal["none"] = "none"
    """The operator's stop cancels an entry, in place of message 16, while the train is more than
    this time at line speed from the border signal, or has points before that signal."""


class ExitOptions(Options):
    announcement: Annotated[frozenset[Carrier], Field(min_length=1)] = frozenset({"authority"})
    """What carries packet 41 out of level 2."""
    acknowledgement: Metres = 200
    """L_ACKLEVELTR."""
    authority_delay: Annotated[int, Field(ge=0, le=60)] = 0
    """How long after a message 24 with that packet is acknowledged the authority follows."""
    interim_authority: bool = True
    """Whether the train is let up to the border signal while it waits for that authority."""
    announce_at_stop: bool = False
    """Whether an authority that ends at the border signal announces the exit too."""
    danger_point: bool = True
    """Whether such an authority has that signal's danger point."""
    offset: Metres = 0
    """How far past the border the limit of authority lies. It never passes the next joint."""
    restriction_reach: Metres = 0
    """A TSR that begins within this distance past the border lowers the speed at the border."""
    slow_restriction_reach: Metres = 0
    """The same, where the line there allows at most 100 km/h, and no category over 110."""
    cancellation: Carrier | Literal["none"] = "authority"
    """What carries the order to stay in level 2, when an announced exit is taken back."""
    cancellation_acknowledgement: Metres = 200
    """L_ACKLEVELTR of that order."""
    cancellation_names_both: bool = False
    """Whether that order has the other level as its second choice."""
    ends_session: Literal["rear_past", "first_report"] = "rear_past"
    """When a train that has left level 2 is told to end its session."""


class ShuntingOptions(Options):
    exclusive: bool = True
    """Whether activating an area stops the trains in it, and keeps authorities out of it."""


class HotBoxOptions(Options):
    stopping: frozenset[Literal["hot", "very_hot"]] = frozenset({"very_hot"})
    """The alarms that stop a train at the inspection marker."""
    holds_signal: bool = False
    """Whether the interlocking is told to hold that signal. The alarm then outlasts the train's
    session, until the operator releases it."""
    speed: Speed = 150
    """Speed limit for a train with any other alarm, or that was not read."""
    limit_ends: Literal["detector", "inspection"] = "detector"
    """Where that limit ends: at the next detector that reads the train, or at its marker."""
    unread_detectors: Annotated[int, Field(ge=1, le=2)] = 1
    """How many detectors in a row must fail to read it. Of two, one must be in service."""


class ParameterOptions(Options):
    requests: frozenset[Moment] = frozenset({"taking_charge"})
    """When packet 57 is sent."""
    reports: frozenset[Moment] = frozenset({"taking_charge"})
    """When packet 58 is sent."""
    national_values: frozenset[Moment] = frozenset({"taking_charge"})
    """When packet 3 is sent."""
    national_values_apart: bool = False
    """Whether packet 3 has a message 24 to itself."""


class AcknowledgementOptions(Options):
    system_version: bool = False
    """M_ACK of message 32."""
    acceptance: bool = False
    """M_ACK of messages 41 and 43."""
    parameters: bool = True
    """M_ACK of a message 24 with parameters."""
    shunting: bool = False
    """M_ACK of messages 27 and 28."""
    termination: bool = False
    """M_ACK of the order to end a session."""
    spared_extensions: frozenset[Literal["exit", "on_sight", "track_condition"]] = frozenset()
    """An authority that only grows, and has one of these, is sent once with M_ACK 0."""


class HandoverOptions(Options):
    repeat: Seconds = 3
    """Period at which a message is repeated until the neighbour acknowledges it."""
    life_sign_period: Annotated[int, Field(ge=2, le=300)] = 5
    """Longest silence towards a neighbour before a message 223."""
    life_sign_timeout: Annotated[int, Field(ge=2, le=300)] = 15
    """A neighbour that is silent for this long has failed."""
    acknowledge_optional: bool = True
    """Whether M_ACK is 1 where Subset-039 leaves the choice."""
    cancel_out_of_sequence: bool = False
    """Whether a message that fits no handover is answered with 204, or ignored."""
    late_pre_announcement: Literal["cancel", "tolerate"] = "cancel"
    """What a 201 means after the first 202, until the first 221 is acknowledged."""
    changed_train_data: Literal["forward", "cancel"] = "forward"
    """Pass new train data on with 207 and 208, or cancel the handover and begin it again."""
    without_authority: frozenset[Literal["SR", "NL"]] = frozenset({"SR", "NL"})
    """The modes in which a train that holds no authority is handed over."""
    approach: Metres = 1000
    """How far before the border the handover of such a train begins."""

    @model_validator(mode="after")
    def _timeout_exceeds_period(self) -> Self:
        if self.life_sign_timeout <= self.life_sign_period:
            raise ValueError("life_sign_timeout must be greater than life_sign_period")
        return self


class LinkOptions(Options):
    service_class: Literal["D", "A"] = "D"
    """Subset-098 class: D sends on every TCP link, and A keeps one on standby."""
    defence: Literal["time_stamps", "execution_cycles"] = "time_stamps"
    """The defence against delay."""
    retry: Seconds = 2
    """How long the calling RBC waits before it calls again."""


class NationalValues(Options):
    shunting_speed: Speed = 30
    """V_NVSHUNT."""
    staff_responsible_speed: Speed = 40
    """V_NVSTFF."""
    on_sight_speed: Speed = 30
    """V_NVONSIGHT."""
    unfitted_speed: Speed = 100
    """V_NVUNFIT."""
    release_speed: Speed = 40
    """V_NVREL."""
    override_speed: Speed = 30
    """V_NVSUPOVTRP."""
    override_distance: Metres = 200
    """D_NVOVTRP."""
    override_time: Annotated[int, Field(ge=1, le=255)] = 60
    """T_NVOVTRP."""
    roll_away_distance: Metres = 2
    """D_NVROLL."""
    post_trip_distance: Metres = 200
    """D_NVPOTRP."""
    early_brake_release: bool = False
    """Q_NVEMRRLS: whether the emergency brake may be released before the train stands."""
    contact_time: WholeSeconds | Unlimited = 40
    """T_NVCONTACT: the longest radio silence that a train tolerates."""
    contact_reaction: Literal["trip", "service_brake", "none"] = "service_brake"
    """M_NVCONTACT: what it does then."""


class Profile(Options):
    session: SessionOptions = SessionOptions()
    mission: MissionOptions = MissionOptions()
    authority: AuthorityOptions = AuthorityOptions()
    restrictions: RestrictionOptions = RestrictionOptions()
    on_sight: OnSightOptions = OnSightOptions()
    shortening: ShorteningOptions = ShorteningOptions()
    emergency: EmergencyOptions = EmergencyOptions()
    entry: EntryOptions = EntryOptions()
    exit: ExitOptions = ExitOptions()
    shunting: ShuntingOptions = ShuntingOptions()
    hot_box: HotBoxOptions = HotBoxOptions()
    parameters: ParameterOptions = ParameterOptions()
    acknowledge: AcknowledgementOptions = AcknowledgementOptions()
    texts: Texts = Texts()
    handover: HandoverOptions = HandoverOptions()
    link: LinkOptions = LinkOptions()
    national_values: NationalValues = NationalValues()

    @model_validator(mode="after")
    def _keeps_contact(self) -> Self:
        contact = self.national_values.contact_time
        if contact != "unlimited" and self.session.keep_alive >= contact:
            raise ValueError("session.keep_alive must be less than national_values.contact_time")
        return self

//! Puts announcements into words, and has screen readers say them.

use web_sys::HtmlElement;

use crate::{
    Position, Text,
    controller::registry::Registry,
    dom::a11y::Announcer,
    drag::{Announcement, AnnouncementKind},
};

#[derive(Default)]
pub(crate) struct Announcements {
    live_region: Announcer,
}

impl Announcements {
    pub(crate) fn prepare(&mut self, near: &HtmlElement) {
        self.live_region.prepare(near);
    }

    /// Announces what has happened to a row, and where it is. `item` and `list` are labels.
    pub(crate) fn announce(
        &mut self,
        registry: &Registry,
        item: &str,
        list: &str,
        announcement: &Announcement,
    ) {
        if announcement.position.list.is_outside() {
            return;
        }
        let is_top_level = list.is_empty()
            && matches!(
                announcement.kind,
                AnnouncementKind::OverZone | AnnouncementKind::DroppedOnZone
            );
        let list = if is_top_level { &registry.host.translate(Text::TopLevel) } else { list };
        let at = Position {
            item,
            list,
            others: announcement.others,
            position: announcement.position.index + 1,
            total: announcement.total,
        };
        let text = match announcement.kind {
            AnnouncementKind::Lifted => Text::Lifted(at),
            AnnouncementKind::Moved => Text::Moved(at),
            AnnouncementKind::Refused => Text::Refused(at),
            AnnouncementKind::Outside => Text::Outside(item),
            AnnouncementKind::OverZone => Text::OverZone(at),
            AnnouncementKind::Dropped => Text::Dropped(at),
            AnnouncementKind::DroppedOnZone => Text::DroppedOnZone(at),
            AnnouncementKind::Cancelled => Text::Cancelled(at),
            AnnouncementKind::Added => Text::Added(at),
        };
        self.say_near(
            registry,
            registry.list(&announcement.position.list).map(|list| list.dom.element.clone()),
            registry.host.translate(text),
        );
    }

    pub(crate) fn say(&mut self, registry: &Registry, text: String) {
        self.say_near(registry, None, text);
    }

    fn say_near(&mut self, registry: &Registry, near: Option<HtmlElement>, text: String) {
        if let Some(near) = near.or_else(|| registry.any_list()) {
            self.live_region.say(&near, text);
        }
    }
}

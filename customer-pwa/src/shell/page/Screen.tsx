import { ArrowLeft, type IconNode } from "lucide";
import { h, type ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Look } from "../http/wire";
import { noticeSlot } from "../changes/noticeSlot";
import { legalAddress } from "../navigation/legalAddress";
import { accentStyle } from "../look/accent";
import { cameFrom } from "../navigation/navigation";
import { t } from "../texts/shell";

export interface BackLink {
  href: string;
  label: string;
}

/** For a page that any other may lead to. */
export function backToPreviousPage(): BackLink {
  const href = cameFrom();
  return href ? { href, label: t("back") } : { href: "/", label: t("toStart") };
}

interface ScreenProps {
  /** For the tab. A new title counts as a new page. */
  title: string;
  shop?: Look;
  back?: BackLink;
  /** For the legal texts themselves, and for pages that no customer sees. */
  withoutLegalLink?: boolean;
  /** A class, for a page that is no narrow column. */
  layout?: string;
  children: ComponentChildren;
}

/** The frame of every page. */
export function Screen({ title, shop, back, withoutLegalLink, layout = "", children }: ScreenProps) {
  const main = useRef<HTMLElement>(null);

  // No page load tells a screen reader that the page has changed, so the focus does.
  useLayoutEffect(() => {
    document.title = title;
    scrollTo(0, 0);
    main.current?.querySelector("h1")?.focus({ preventScroll: true });
  }, [title]);

  return (
    <main ref={main} class={`screen accented ${layout}`} style={shop && accentStyle(shop.accentColor)}>
      {noticeSlot.Notice && <noticeSlot.Notice />}
      {back && (
        <a class="back" href={back.href} data-returns>
          <Icon of={ArrowLeft} />
          <span>{back.label}</span>
        </a>
      )}
      {children}
      {!withoutLegalLink && (
        <a class="legal-link quiet" href={legalAddress(shop?.id)}>
          {t("legal")}
        </a>
      )}
    </main>
  );
}

export function Heading({ children }: { children: ComponentChildren }) {
  return <h1 tabIndex={-1}>{children}</h1>;
}

export function Icon({ of: shapes }: { of: IconNode }) {
  return (
    <svg
      class="icon"
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
      aria-hidden="true"
    >
      {shapes.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

export function Notice(props: { icon: IconNode; heading: string; children?: ComponentChildren }) {
  return (
    <div class="notice">
      <span class="seal">
        <Icon of={props.icon} />
      </span>
      <Heading>{props.heading}</Heading>
      {props.children}
    </div>
  );
}

export function Loading({ text = t("loading") }: { text?: string }) {
  return (
    <main class="loading" aria-busy="true">
      <span class="spinner" />
      <h1>{text}</h1>
    </main>
  );
}

import { Minus, Plus, ShoppingBasket } from "lucide";
import { useState } from "preact/hooks";
import type { Client } from "../../../shell/api/Client";
import { Icon } from "../../../shell/page/Screen";
import { AuthenticatedImage } from "../../../shell/widgets/AuthenticatedImage";
import { SegmentedControl } from "../../../shell/widgets/SegmentedControl";
import type { Basket, Offer } from "./Basket";
import { euros } from "../../../shell/formats/money";
import { t } from "./texts";

interface OffersProps {
  api: Client;
  offers: Offer[];
  /** Without one, the menu is only to be read. */
  basket?: Basket;
  basketAt: string;
}

/** The menu by category, and the way to the basket. */
export function Offers({ api, offers, basket, basketAt }: OffersProps) {
  const categories = [...new Set(offers.map(({ product }) => product.category))];
  const [asked, setAsked] = useState<Offer["product"]["category"] | "all">("all");
  const chosen = categories.find((category) => category === asked);
  const count = basket?.sumOf(offers, () => 1) ?? 0;

  if (offers.length === 0) return <p class="empty quiet">{t("noProducts")}</p>;
  return (
    <>
      {categories.length > 1 && (
        <SegmentedControl
          title={t("categories")}
          options={["all", ...categories]}
          chosen={chosen ?? "all"}
          label={(each) => t(each)}
          onChoose={setAsked}
        />
      )}
      {(chosen ? [chosen] : categories).map((category) => (
        <section key={category} class="panel">
          <h2>{t(category)}</h2>
          <ul class="stack log">
            {offers
              .filter(({ product }) => product.category === category)
              .map((offer) => (
                <OfferLine key={offer.product.id} offer={offer} basket={basket} api={api} />
              ))}
          </ul>
        </section>
      ))}
      {basket && count > 0 && (
        <a class="button primary to-basket" href={basketAt}>
          <Icon of={ShoppingBasket} />
          {t("toBasket", { count, total: euros(basket.sumOf(offers)) })}
        </a>
      )}
    </>
  );
}

/** With an `api` it has the picture and the description too. */
export function OfferLine({
  offer: { product, refusal },
  basket,
  api,
}: {
  offer: Offer;
  basket?: Basket;
  api?: Client;
}) {
  const { id, name, description, pictureVersion, minAge } = product;
  const quantity = basket?.quantityOf(id) ?? 0;
  return (
    <li class={refusal ? "offered facts refused" : "offered facts"}>
      <div class="with-icon">
        {api && pictureVersion && (
          <AuthenticatedImage
            version={pictureVersion}
            load={() => api.picture("/v1/club/products/{id}/picture", id, pictureVersion)}
            alt=""
          />
        )}
        <div>
          <h3>{name}</h3>
          {api && description && <p class="quiet as-typed">{description}</p>}
        </div>
      </div>
      <div class="spread">
        <p>
          <strong>{euros(product.priceCents)}</strong>{" "}
          {minAge ? <span class="badge">{t("fromAge", { age: minAge })}</span> : null}
        </p>
        <div class="stepper">
          {basket && quantity > 0 && (
            <>
              <button type="button" class="button" aria-label={t("less", { name })} onClick={() => basket.add(id, -1)}>
                <Icon of={Minus} />
              </button>
              <output aria-label={t("quantity", { name })}>{quantity}</output>
            </>
          )}
          {basket && !refusal && (
            <button
              type="button"
              class="button"
              aria-label={t("more", { name })}
              disabled={!basket.hasRoomFor(id)}
              onClick={() => basket.add(id, 1)}
            >
              <Icon of={Plus} />
            </button>
          )}
        </div>
      </div>
      {refusal && <p class={quantity > 0 ? "mistake" : "quiet"}>{refusal}</p>}
    </li>
  );
}

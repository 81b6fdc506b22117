import { Field, Form, type Fields } from "../widgets/Form";
import { useGroup } from "./group";
import { Page } from "./Page";
import { t } from "./texts";

export function NameField({ name }: { name?: string }) {
  return (
    <Field
      name="displayName"
      label={t("displayName")}
      hint={t("displayNameHint")}
      defaultValue={name}
      maxLength={50}
      autocomplete="nickname"
      required
    />
  );
}

export function ProfilePage() {
  const { api, member, change } = useGroup();
  const { displayName, city, about } = member.profile;

  function save({ text }: Fields) {
    const body = { displayName: text("displayName"), city: text("city"), about: text("about") };
    return change(api.put("/v1/members/me/profile", { body }));
  }
  return (
    <Page title={t("profile")} lead={t("profileLead")}>
      <Form action={t("save")} done={t("saved")} onSubmit={save}>
        <NameField name={displayName} />
        <Field name="city" label={t("city")} defaultValue={city ?? ""} maxLength={80} autocomplete="address-level2" />
        <Field
          name="about"
          label={t("about")}
          hint={t("aboutHint")}
          type="textarea"
          defaultValue={about ?? ""}
          maxLength={500}
        />
      </Form>
    </Page>
  );
}

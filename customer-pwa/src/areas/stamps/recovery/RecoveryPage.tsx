import { useState } from "preact/hooks";
import { isFinal } from "../../../shell/http/failures";
import { Failure } from "../../../shell/page/Failure";
import { Loading } from "../../../shell/page/Screen";
import { backToWallet } from "../shared/links";
import { CodeForm } from "./CodeForm";
import { MergeQuestion } from "./MergeQuestion";
import { useRecovery } from "./useRecovery";

/** Brings a card to this browser by a code from a link, or one that is typed here. */
export function RecoveryPage({ linkedCode }: { linkedCode?: string }) {
  const [code, setCode] = useState(linkedCode);
  return code ? <Recovery key={code} code={code} onCorrected={setCode} /> : <CodeForm onEntered={setCode} />;
}

function Recovery({ code, onCorrected }: { code: string; onCorrected: (code: string) => void }) {
  const { value: question, error, retry } = useRecovery(code, { announce: true });
  if (isFinal(error)) return <CodeForm refused={{ code, error }} onEntered={onCorrected} />;
  if (error) return <Failure error={error} retry={retry} back={backToWallet()} />;
  return question ? <MergeQuestion {...question} /> : <Loading />;
}

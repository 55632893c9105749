export default function SolversLab() {
  return <main className="lab" />;
}

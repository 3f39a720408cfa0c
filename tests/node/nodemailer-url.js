// Prints where Nodemailer would connect for each URL, and how. It connects nowhere.
import nodemailer from "nodemailer";
import SMTPConnection from "nodemailer/lib/smtp-connection/index.js";

console.log(JSON.stringify(process.argv.slice(2).map((url) => {
  const { options } = nodemailer.createTransport(url).transporter;
  const { host, port, secureConnection } = new SMTPConnection(options);
  return `${host}:${port} tls=${secureConnection} login=${options.auth?.user ?? ""}/${options.auth?.pass ?? ""} name=${options.name ?? ""} any=${options.tls?.rejectUnauthorized === false}`;
})));

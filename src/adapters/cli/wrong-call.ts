/** The command cannot do as it was asked. It prints the message and exits with 2. */
export class WrongCall extends Error {}
